// What a file is for, told by its path as Jest projects are usually laid out.

const SCRIPT = /\.[cm]?[jt]sx?$/;
const TEST_NAME = /(^|[./])(test|spec)\.[cm]?[jt]sx?$/;
const TEST_FOLDER = /^(tests?|specs?)\/|(^|\/)(tests?|__(tests|mocks|snapshots|fixtures)__)\//;
const NOT_THE_USERS = /(^|\/)(node_modules|\.[^/]*)(\/|$)|^(dist|build|out|coverage)(\/|$)/;

export function isScript(path: string): boolean {
  return SCRIPT.test(path);
}

export function isDeclaration(path: string): boolean {
  return /\.d\.[cm]?ts$/.test(path);
}

export function isTest(path: string): boolean {
  const inTestsFolder = /(^|\/)__tests__\//.test(path) && isScript(path) && !isDeclaration(path);
  return inTestsFolder || TEST_NAME.test(path);
}

/** Tests, and the helpers and assets that travel with them. */
export function isTestSide(path: string): boolean {
  return isTest(path) || TEST_FOLDER.test(path);
}

/** Source and tests, as against a README or a lockfile that happens to lie beside them. */
export function isCode(path: string): boolean {
  return isScript(path) || isTestSide(path) || path.startsWith('src/');
}

/** Installed, built, hidden, or an editor's backup. */
export function isIgnored(path: string): boolean {
  return NOT_THE_USERS.test(path) || path.endsWith('~');
}

/** A tool's settings, such as jest.config.js: a script, but no part of the program. */
export function isConfig(path: string): boolean {
  return /^[^/]+\.config\.\w+$/.test(path);
}
