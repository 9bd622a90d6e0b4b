// From a test to its code: an import that is missing, or a stub for what is not there yet.
import { join } from 'pathe';
import ts from 'typescript';
import { isIgnored, isScript, isTestSide } from '../../../../../common/paths';
import { pathOf, type Texts } from '../../../protocol';
import { isOwn } from '../disk';
import { errorsIn, nodeAt, type OpenFile, openFile } from '../open-file';
import { type Action, applyChanges, PREFERENCES, STYLE } from './action';
import { firstCallOf, functionOrClassStub, methodStub } from './stubs';

/** TypeScript's codes for its errors. */
const NO_SUCH_NAME = [2304, 2552];
const NO_SUCH_MEMBER = [2339, 2551];
const NO_SUCH_EXPORT = [2305, 2724];
const NO_SUCH_MODULE = 2307;

/** `sourcePath` is where new code goes when a test does not say. */
export function quickFixesFor(file: OpenFile, error: ts.Diagnostic, sourcePath: string): Action[] {
  const node = nodeAt(file.script, error.start ?? 0);
  if (NO_SUCH_MEMBER.includes(error.code)) return methodStub(file, node);
  if (NO_SUCH_EXPORT.includes(error.code) || error.code === NO_SUCH_MODULE)
    return createImported(file, node);
  if (!NO_SUCH_NAME.includes(error.code)) return [];
  const imports = importsFor(file, error);
  return imports.length > 0 ? imports : createCalled(file, node.getText(), sourcePath);
}

/** Only from the learner's own files: Node's modules have something by almost any name. */
function importsFor({ language, script, texts }: OpenFile, error: ts.Diagnostic): Action[] {
  const { start = 0, length = 0, code } = error;
  return language
    .getCodeFixesAtPosition(script.fileName, start, start + length, [code], STYLE, PREFERENCES)
    .filter(({ fixName, description }) => fixName === 'import' && description.includes('".'))
    .map(({ description, changes }) => ({
      title: description,
      apply: () => applyChanges(texts, changes),
    }));
}

/** For a name that is called, and is neither declared nor imported. */
function createCalled(file: OpenFile, name: string, sourcePath: string): Action[] {
  if (!firstCallOf(file.script, name)) return [];
  if (!isTestSide(file.path)) return [functionOrClassStub(file, name, file.path)];
  const stub = functionOrClassStub(file, name, sourcePath);
  return [{ title: stub.title, apply: () => withImport(file, name, stub.apply('')) }];
}

function withImport({ texts, path }: OpenFile, name: string, created: Texts): Texts {
  const file = openFile({ ...texts, ...created }, path);
  const [addImport] = errorsIn(file)
    .filter(({ start = 0 }) => nodeAt(file.script, start).getText() === name)
    .flatMap((error) => importsFor(file, error));
  return { ...created, ...addImport?.apply('') };
}

/** `node` is a name in an import, or the module, all of whose names are then missing. */
function createImported(file: OpenFile, node: ts.Node): Action[] {
  const declaration = ts.findAncestor(node, ts.isImportDeclaration);
  const names = declaration?.importClause?.namedBindings;
  const path = declaration && importedPath(file, declaration);
  if (!path || !names || !ts.isNamedImports(names)) return [];
  return names.elements
    .filter((it) => it === node.parent || node === declaration.moduleSpecifier)
    .map((it) => functionOrClassStub(file, (it.propertyName ?? it.name).text, path));
}

function importedPath(
  { script, texts }: OpenFile,
  { moduleSpecifier }: ts.ImportDeclaration,
): string | undefined {
  const { text } = moduleSpecifier as ts.StringLiteral;
  const whole = join(script.fileName, '..', text);
  if (!text.startsWith('.') || !isOwn(whole) || isIgnored(pathOf(whole))) return undefined;
  const stem = pathOf(whole).replace(/\.[jt]s$/, '');
  const known = Object.keys(texts).filter(isScript);
  return known.find((path) => path.replace(/(\/index)?\.\w+$/, '') === stem) ?? `${stem}.ts`;
}
