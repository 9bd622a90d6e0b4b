// Jest's own packages. The build makes this a function, and each call of it is a Jest that no test
// has touched. A package is run when it is first asked for.
module.exports = {
  '@jest/fake-timers': () => require('@jest/fake-timers'),
  expect: () => require('expect'),
  'jest-circus/init': () => require('jest-circus/init'),
  'jest-circus/runner': () => require('jest-circus/runner'),
  'jest-diff': () => require('jest-diff'),
  'jest-each': () => require('jest-each'),
  'jest-matcher-utils': () => require('jest-matcher-utils'),
  'jest-mock': () => require('jest-mock'),
  'pretty-format': () => require('pretty-format'),
};
