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

export function isProvided(request: string): boolean {
  return PROVIDED.some((name) => `${request}/`.startsWith(`${name}/`));
}
