/** What every project may import without installing it. One that it installs itself comes first. */
export const PROVIDED = [
  '@jest/globals',
  'esbuild-register',
  'expect',
  'fast-check',
  'jest',
  'jest-config',
  'jest-diff',
  'jest-each',
  'jest-matcher-utils',
  'jest-mock',
  'pretty-format',
];

/** Those of them that the page can run too. */
export const PROVIDED_IN_PAGE = PROVIDED.filter(
  (name) => !/^(esbuild-register|jest|jest-config)$/.test(name),
);

export function isProvided(request: string): boolean {
  return PROVIDED.some((name) => `${request}/`.startsWith(`${name}/`));
}
