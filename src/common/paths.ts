// What a file is for, told by its path as Jest projects are usually laid out.

const SCRIPT = /\.[cm]?[jt]sx?$/;
const TEST_NAME = /(^|[./])(test|spec)\.[cm]?[jt]sx?$/;
const TEST_FOLDER =
  /^(tests?|specs?|\.jest)\/|(^|\/)(tests?|__(tests|mocks|snapshots|fixtures)__)\//;
const BUILT = /^(dist|build|out|coverage)(\/|$)/;
const INSTALLED_OR_HIDDEN = /(^|\/)(node_modules(\/|$)|\.)/i;
/** The one hidden folder that a run needs: set-up files live there. */
const SET_UP_FOLDER = /^\.jest(\/|$)/;
const EDITOR_NAMES = [
  /\.sw[m-px]$|^4913$/, // vim
  /^#.*#$|^\.#/, // emacs
  /___jb_\w+___$/, // JetBrains
  /~$|^~\$|\.(tmp(\.\d+)*|crswap|vsctmp|kate-swp)$/i,
  /^((eh)?thumbs\.db|desktop\.ini|\.DS_Store|\._.*)$/i,
];

/** The folders that count as the user's own even when they are links. */
export const MAIN_FOLDERS = ['src', 'test', 'tests', '__tests__'];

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

/** Code without the tools' settings: what a step can take the place of. */
export function isProgram(path: string): boolean {
  return isCode(path) && !isConfig(path);
}

/** Installed, built, hidden or an editor's. Such a file is not run, saved, restored or sent. */
export function isIgnored(path: string): boolean {
  const isHidden = INSTALLED_OR_HIDDEN.test(path.replace(SET_UP_FOLDER, ''));
  return isHidden || isBuilt(path) || isEditorFile(path);
}

export function isBuilt(path: string): boolean {
  return BUILT.test(path);
}

/** What an editor or a file manager keeps for itself. */
export function isEditorFile(path: string): boolean {
  return path.split('/').some((name) => EDITOR_NAMES.some((pattern) => pattern.test(name)));
}

/** A tool's settings, such as jest.config.js: a script, but no part of the program. */
export function isConfig(path: string): boolean {
  return /^[^/]+\.(config|setup)\.\w+$/.test(path) || SET_UP_FOLDER.test(path);
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function withoutEnding(path: string): string {
  return path.replace(SCRIPT, '');
}

/** How the script at `from` imports the one at `to`. */
export function importPath(from: string, to: string): string {
  const [here, there] = [from.split('/').slice(0, -1), withoutEnding(to).split('/')];
  const shared = [...here, ''].findIndex((name, index) => name !== there[index]);
  return ('../'.repeat(here.length - shared) || './') + there.slice(shared).join('/');
}

/** For a path from elsewhere, which may be written the way of any system. */
export function leadsOutside(path: string): boolean {
  return /^[/\\]|^\w:|(^|[/\\])\.\.([/\\]|$)/.test(path);
}
