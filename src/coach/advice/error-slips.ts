// The causes of errors that a beginner would not find from the compiler's message.
import { type Files, filterFiles, textAt } from '../../common/files';
import { importPath, nameOf, withoutEnding } from '../../common/paths';
import { allFiles, modulesOf } from '../../runner/project';
import { declaredNames, exportsAt, namesDeclaredIn, select, syntaxAt } from '../../runner/syntax';
import { type Classified, isMissing } from '../../runner/verdict';
import type { Situation } from '../modes/mode';
import { isNear } from './is-near';
import { misplacedExport } from './misplaced-export';
import { oddCharacterIn } from './odd-characters';

/** An error of the compiler or the loader, or a test that failed. */
export interface Fault extends Classified {
  file: string | null;
  line: number | null;
  code?: string;
}

export interface Cause {
  message: string;
  /** Set when the file to mend is another than the one with the error. */
  file?: string;
}

type Diagnosis = (fault: Fault, situation: Situation) => Cause | string | undefined;

const NO_FILES: Files = new Map();
const MATCHERS = `CallExpression > MemberExpression.callee:has(CallExpression[callee.name="expect"]) > .property`;

/** What to do about the compiler's errors that have one usual cause, by their codes. */
const BY_CODE: Record<string, string> = {
  TS7034: 'A variable that gets its value later needs a type. Write it as in `let game: Game;`.',
  TS7006: 'A parameter needs a type. Write it as in `(n: number)`.',
  TS2352:
    'TypeScript refuses a cast between types that share nothing. To pass a wrong value on purpose, write `as never`.',
};

export const ERROR_SLIPS: Diagnosis[] = [
  invalidCharacter,
  (fault, situation) => (fault.kind === 'missing-module' ? misnamedFile(situation) : undefined),
  misspeltImport,
  (fault, situation) => misplacedExport([fault], situation, situation.work.source.files),
  defaultImport,
  missingLine,
  unknownMatcher,
  misspeltName,
  misspeltInSource,
  ({ code = '' }) => BY_CODE[code],
];

export function misnamedFile({ work, mode: { reference, step } }: Situation): string | undefined {
  const own = modulesOf(work.source).filter((path) => !reference?.final.has(path));
  const lacking = modulesOf({ files: reference?.current ?? NO_FILES }).filter(
    (it) => !work.source.files.has(it),
  );
  for (const wanted of lacking) {
    const near = own.find((path) => isNearPath(path, wanted) && !isSameModule(path, wanted));
    if (near)
      return `The ${step ? 'step' : 'kata'} looks for ${wanted}, and yours is ${near}. Rename it, and mend its import.`;
  }
  return undefined;
}

function invalidCharacter({ code, file, line }: Fault, { work }: Situation): string | undefined {
  if (code !== 'TS1127' || !file || !line) return undefined;
  const lines = textAt(allFiles(work), file).split('\n');
  return oddCharacterIn(lines.slice(line - 1, line), line);
}

function misspeltImport(
  { kind, file, subject = '' }: Fault,
  { work, mode }: Situation,
): string | undefined {
  if (kind !== 'missing-module' || !file || !subject.startsWith('.')) return undefined;
  const known = [
    ...modulesOf(work.source),
    ...modulesOf({ files: mode.reference?.current ?? NO_FILES }),
  ];
  const meant = known
    .filter((path) => isNearPath(path, subject))
    .map((path) => importPath(file, path));
  return meant.length > 0 && !meant.some((it) => isSameModule(it, subject))
    ? `There is no '${subject}'. Did you mean '${meant[0]}'?`
    : undefined;
}

/** TypeScript suggests a mend for this, with a path that does not work. */
function defaultImport({ kind, file, line }: Fault, { work }: Situation): string | undefined {
  if (kind !== 'missing-export' || !file) return undefined;
  const imported = select(syntaxAt(work.tests.files, file), 'ImportDefaultSpecifier > .local');
  const { name = '' } = imported.find(({ loc }) => loc.start.line === line) ?? {};
  const home = homeOf(name, work.source.files);
  return (
    home &&
    `${name} is exported by name, so its import needs braces: ${importLine(name, file, home)}`
  );
}

/** The source has the name, and a word or a line is missing that would bring it to the test. */
function missingLine(
  { kind, file, subject: name }: Fault,
  { work }: Situation,
): Cause | string | undefined {
  const { files } = work.source;
  const isAboutName = kind === 'undeclared-name' || kind === 'missing-export';
  if (
    !name ||
    !file ||
    !(isAboutName || (kind === 'missing-member' && isImported(name, file, allFiles(work))))
  )
    return undefined;
  const home = modulesOf(work.source).find(
    (path) => path !== file && declaredNames(syntaxAt(files, path)).includes(name),
  );
  if (!home) return undefined;
  if (!exportsAt(files, home).includes(name))
    return {
      file: home,
      message: `${home} has ${name}, but does not export it. Write export in front of it.`,
    };
  return kind === 'undeclared-name'
    ? `Your source exports ${name}, so import it. Add to ${file}: ${importLine(name, file, home)}`
    : undefined;
}

function unknownMatcher(
  { kind, file, subject = '' }: Fault,
  { work }: Situation,
): string | undefined {
  if (kind !== 'missing-member' || !file || !/^to[A-Z]/.test(subject)) return undefined;
  const isMatcher = select(syntaxAt(work.tests.files, file), MATCHERS).some(
    ({ name }) => name === subject,
  );
  return isMatcher ? `There is no matcher called ${subject}. Check its spelling.` : undefined;
}

/** A name of the kata's that is not imported, or that is nearly right. The compiler knows neither. */
function misspeltName(
  { kind, file, subject = '' }: Fault,
  { mode: { reference } }: Situation,
): string | undefined {
  if (kind !== 'undeclared-name' || !file || !reference) return undefined;
  if (homeOf(subject, reference.current)) return undefined;
  const later = homeOf(subject, reference.final);
  if (later)
    return `${subject} is not imported. Add to ${file}: ${importLine(subject, file, later)}`;
  const names = modulesOf({ files: reference.current }).flatMap((path) =>
    exportsAt(reference.current, path),
  );
  const meant = names.find((name) => isNear(subject, name));
  return meant && `There is no ${subject}. Did you mean ${meant}?`;
}

/** The test has the kata's name, and the source one that is nearly it, and that nothing there uses. */
function misspeltInSource(
  fault: Fault,
  { work, mode: { reference } }: Situation,
): Cause | undefined {
  const { subject: meant = '' } = fault;
  const ours = reference && isMissing(fault) ? namesDeclaredIn(reference.final) : [];
  if (!ours.includes(meant)) return undefined;
  const { files } = work.source;
  for (const file of modulesOf(work.source)) {
    const uses = (name: string): number =>
      select(syntaxAt(files, file), `Identifier[name="${name}"]`).length;
    const typed = namesDeclaredIn(filterFiles(files, (path) => path === file)).find(
      (name) => !ours.includes(name) && isNear(name, meant) && uses(name) === 1,
    );
    if (typed && uses(meant) === 0)
      return {
        file,
        message: `Your test is spelt right, but ${file} has ${typed}. Rename ${typed} to ${meant} there.`,
      };
  }
  return undefined;
}

function isImported(name: string, file: string, files: Files): boolean {
  return select(
    syntaxAt(files, file),
    'ImportSpecifier > .imported, ObjectPattern > Property > .key',
  ).some((it) => it.name === name);
}

function homeOf(name: string, files: Files): string | undefined {
  return modulesOf({ files }).find((path) => exportsAt(files, path).includes(name));
}

function importLine(name: string, from: string, home: string): string {
  return `import { ${name} } from '${importPath(from, home)}';`;
}

function isNearPath(typed: string, meant: string): boolean {
  return isNear(withoutEnding(nameOf(typed)), withoutEnding(nameOf(meant)));
}

function isSameModule(a: string, b: string): boolean {
  return withoutEnding(a) === withoutEnding(b);
}
