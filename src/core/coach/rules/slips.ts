// A beginner's slips, each named for what it is.
import { diffChars } from 'diff';
import { type Files, filterFiles } from '../../files';
import { importPath, nameOf, withoutEnding } from '../../paths';
import { modulesOf, type Project } from '../../project';
import {
  declaredNames,
  exportedNames,
  methodNames,
  select,
  statementAt,
  syntaxAt,
  type SyntaxNode,
} from '../../syntax';
import type { Facts } from './facts';

interface Scene {
  facts: Facts;
  work: Project;
  /** The step's source, and the kata's last. In open practice both are the solution. */
  ours?: { step: Files; final: Files; asker?: string };
}

const CALL_IN_EXPECT = `MemberExpression[property.name=/^toThrow/]:not(:has(MemberExpression[property.name="rejects"]))
  CallExpression[callee.name="expect"] > :matches(CallExpression, NewExpression).arguments`;
const COMPARED = `MemberExpression[property.name=/^(toBe|toEqual|toStrictEqual|toHaveLength|toContain)$/]
  CallExpression[callee.name="expect"] > MemberExpression.arguments > .property`;
const INDEXED = `MemberExpression:matches([computed=true], [property.name="length"])
  > MemberExpression.object > .property`;

export function findSlip(scene: Scene): string | undefined {
  for (const find of [
    misnamedFile,
    misspeltImport,
    defaultImport,
    missingLine,
    uncalledMethod,
    unwrappedCall,
  ]) {
    const slip = find(scene);
    if (slip) return slip;
  }
  return undefined;
}

function misnamedFile({ work, ours }: Scene): string | undefined {
  const own = modulesOf(work.source).filter((path) => !ours?.final.has(path));
  const lacking = modulesOf({ files: ours?.step ?? new Map() }).filter(
    (it) => !work.source.files.has(it),
  );
  for (const wanted of lacking) {
    const near = own.find((path) => isNear(path, wanted) && !isSameModule(path, wanted));
    if (near)
      return `${ours?.asker ?? 'The step'} looks for ${wanted}, and yours is ${near}. Rename it, and mend its import.`;
  }
  return undefined;
}

function misspeltImport({ facts, work, ours }: Scene): string | undefined {
  const known = [...modulesOf(work.source), ...modulesOf({ files: ours?.step ?? new Map() })];
  for (const { kind, file, subject = '' } of facts.verdict.problems) {
    if (kind !== 'missing-module' || !file || !subject.startsWith('.')) continue;
    const meant = known
      .filter((path) => isNear(path, subject))
      .map((path) => importPath(file, path));
    if (meant.length > 0 && !meant.some((it) => isSameModule(it, subject)))
      return `There is no '${subject}'. Did you mean '${meant[0]}'?`;
  }
  return undefined;
}

/** TypeScript suggests a mend for this, with a path that does not work. */
function defaultImport({ facts, work }: Scene): string | undefined {
  for (const { kind, file, line } of facts.verdict.problems) {
    if (kind !== 'missing-export' || !file) continue;
    const imported = select(syntaxAt(work.tests.files, file), 'ImportDefaultSpecifier > .local');
    const { name } = imported.find(({ loc }) => loc.start.line === line) ?? {};
    const home = modulesOf(work.source).find((path) => exportsOf(work, path).includes(name ?? ''));
    if (home)
      return `${name} is exported by name, so its import needs braces: import { ${name} } from '${importPath(file, home)}';`;
  }
  return undefined;
}

function exportsOf({ source }: Project, file: string): string[] {
  return exportedNames(filterFiles(source.files, (path) => path === file));
}

/** The source has the name, and a word or a line is missing that would bring it to the test. */
function missingLine({ facts, work }: Scene): string | undefined {
  for (const { kind, file, subject: name } of [...facts.verdict.problems, ...facts.failing]) {
    const isAboutName =
      kind === 'undeclared-name' || kind === 'missing-export' || kind === 'missing-member';
    if (!name || !file || !isAboutName) continue;
    const home = modulesOf(work.source).find(
      (path) => path !== file && declaredNames(syntaxAt(work.source.files, path)).includes(name),
    );
    if (!home) continue;
    if (!exportsOf(work, home).includes(name))
      return `${home} has ${name}, but does not export it. Write export in front of it.`;
    if (kind === 'undeclared-name')
      return `Your source exports ${name}, so import it. Add to ${file}: import { ${name} } from '${importPath(file, home)}';`;
  }
  return undefined;
}

function uncalledMethod(scene: Scene): string | undefined {
  const used = suspects(scene).flatMap((node) => select(node, `${COMPARED}, ${INDEXED}`));
  if (used.length === 0) return undefined;
  const methods = [scene.work.source.files, scene.ours?.step ?? new Map()].flatMap(methodNames);
  const { name } = used.find(({ name = '' }) => methods.includes(name)) ?? {};
  return name && `${name} is a method, so call it: write ${name}() with its brackets.`;
}

function unwrappedCall(scene: Scene): string | undefined {
  if (!suspects(scene).some((node) => select(node, CALL_IN_EXPECT).length > 0)) return undefined;
  return 'toThrow makes the call itself, so it needs a function. Wrap the call: expect(() => ...).toThrow().';
}

/** The tests that fail or do not compile, and that our code would not mend. */
function suspects({ facts, work }: Scene): SyntaxNode[] {
  const { verdict, judged, failing, compileError } = facts;
  const errors =
    compileError && !['slip', 'design'].includes(compileError.kind) ? [] : verdict.problems;
  const places = [
    ...errors,
    ...judged.wrong,
    ...failing.filter((it) => !judged.right.includes(it)),
  ];
  return places.flatMap(({ file, line }) =>
    file && line ? (statementAt(syntaxAt(work.tests.files, file), line) ?? []) : [],
  );
}

/** Whether two paths end in nearly the same name, whatever its case, dashes and folder. */
function isNear(a: string, b: string): boolean {
  const [left, right] = [a, b].map((path) =>
    withoutEnding(nameOf(path))
      .toLowerCase()
      .replace(/[-_. ]/g, ''),
  );
  const changes = diffChars(left!, right!).filter(({ added, removed }) => added || removed);
  const distance = changes.reduce((sum, { value }) => sum + value.length, 0);
  return distance <= Math.min(2, Math.floor(right!.length / 4));
}

function isSameModule(a: string, b: string): boolean {
  return withoutEnding(a) === withoutEnding(b);
}
