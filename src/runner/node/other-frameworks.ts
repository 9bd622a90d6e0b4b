/** The modules of test frameworks other than Jest. */
export const OTHER_FRAMEWORKS =
  /^(node:test|bun:test|vitest|mocha|ava|tape|uvu|@playwright\/test)$/;
