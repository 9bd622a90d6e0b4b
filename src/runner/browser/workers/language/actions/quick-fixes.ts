// From a test to its code: an import that is missing, or a stub for what is not there yet.
import { join } from 'pathe';
import ts from 'typescript';
import { isIgnored, isScript, isTestSide } from '../../../../../common/paths';
import { pathOf, type Texts, wholePath } from '../../../protocol';
import { isOwn } from '../disk';
import { declaredName, errorsIn, nodeAt, type OpenFile, openFile } from '../open-file';
import { type Action, applyChanges, PREFERENCES, STYLE } from './action';
import { firstCallOf, functionOrClassStub, methodStub } from './stubs';

/** TypeScript's codes for its errors. */
const NO_SUCH_NAME = [2304, 2552];
const NO_SUCH_MEMBER = [2339, 2551];
const NO_SUCH_EXPORT = [2305, 2459, 2724];
const NO_SUCH_MODULE = 2307;

const MOST_IMPORTS = 5;

/** `sourcePath` is where new code goes when a test does not say. */
export function quickFixesFor(file: OpenFile, error: ts.Diagnostic, sourcePath: string): Action[] {
  const imports = NO_SUCH_NAME.includes(error.code) ? importsFor(file, error) : [];
  if (imports.length > 0) return imports;
  return stubsFor(file, error, sourcePath).map(({ title, apply }) => ({
    title,
    apply: () => withImports(file, apply('')),
  }));
}

function stubsFor(
  file: OpenFile,
  { code, start = 0 }: ts.Diagnostic,
  sourcePath: string,
): Action[] {
  const node = nodeAt(file.script, start);
  if (NO_SUCH_MEMBER.includes(code)) return methodStub(file, node);
  if (NO_SUCH_EXPORT.includes(code) || code === NO_SUCH_MODULE) return createImported(file, node);
  if (!NO_SUCH_NAME.includes(code) || !firstCallOf(file.script, node.getText())) return [];
  return [exportOrStub(file, node.getText(), isTestSide(file.path) ? sourcePath : file.path)];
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

/** The test may have to import what was created, and a stub the types of its parameters. */
function withImports({ texts, path }: OpenFile, created: Texts): Texts {
  const changed = { ...created };
  for (const target of new Set([path, ...Object.keys(created)])) {
    for (let tries = 0; tries < MOST_IMPORTS; tries++) {
      const file = openFile({ ...texts, ...changed }, target);
      const [addImport] = errorsIn(file).flatMap((error) => importsFor(file, error));
      if (!addImport) break;
      Object.assign(changed, addImport.apply(''));
    }
  }
  return changed;
}

/** The code may be there already, and lack only its `export`. */
function exportOrStub(file: OpenFile, name: string, path: string): Action {
  const script = file.language.getProgram()!.getSourceFile(wholePath(path));
  const declared = script?.statements.find(
    (it) => declaredName(it) === name && !/^export/.test(it.getText()),
  );
  if (!script || !declared || path === file.path) return functionOrClassStub(file, name, path);
  const [before, rest] = [
    script.text.slice(0, declared.getStart()),
    script.text.slice(declared.getStart()),
  ];
  const apply = (): Texts => ({ [path]: `${before}export ${rest}` });
  return { title: `Export ${name} from ${path}`, apply };
}

/** `node` is a name in an import, or the module, all of whose names are then missing. */
function createImported(file: OpenFile, node: ts.Node): Action[] {
  const declaration = ts.findAncestor(node, ts.isImportDeclaration);
  const names = declaration?.importClause?.namedBindings;
  const path = declaration && importedPath(file, declaration);
  if (!path || !names || !ts.isNamedImports(names)) return [];
  return names.elements
    .filter((it) => it === node.parent || node === declaration.moduleSpecifier)
    .map((it) => exportOrStub(file, (it.propertyName ?? it.name).text, path));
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
