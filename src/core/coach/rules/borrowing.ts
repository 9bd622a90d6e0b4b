// Which tests use something that the learner's source has and the reference lacks.
import type { Files } from '../../files';
import { holdsLine, select, syntaxAt, type SyntaxNode } from '../../syntax';
import type { Place, Problem, TestResult } from '../../verdict';

/** Tells them apart by where the tests fail to compile on the reference. In doubt, it says yes. */
export function findBorrowing(
  files: Files,
  tests: TestResult[],
  errors: Problem[],
): (test: TestResult) => boolean {
  const places = errors.flatMap((error) => placesOfUse(error, files));
  const isIn = (test: TestResult, { file, line }: Place): boolean =>
    file === test.file && isInStatement(syntaxAt(files, file), test.line, line);
  // A use outside any test may reach every test of its file, and a use in a helper file every test.
  const shared = places.filter((place) => !tests.some((test) => isIn(test, place)));
  const reaches = (test: TestResult, { file }: Place): boolean =>
    file === test.file || !tests.some((it) => it.file === file);
  return (test) =>
    places.some((place) => isIn(test, place)) || shared.some((place) => reaches(test, place));
}

/** The compiler reports a missing export at its import. What matters is where it is used. */
function placesOfUse({ file, line, code, kind, subject }: Problem, files: Files): Place[] {
  if (!code || !file || !line || !files.has(file)) return [];
  const syntax = syntaxAt(files, file);
  const imported = `ImportSpecifier[imported.name=${JSON.stringify(subject ?? '')}] > .local`;
  const [local] = kind === 'missing-export' ? select(syntax, imported) : [];
  if (!local) return [{ file, line }];
  return select(syntax, `Identifier[name="${local.name}"]:not(ImportDeclaration *)`).map(
    ({ loc }) => ({ file, line: loc.start.line }),
  );
}

/** Whether a line is part of the test that Jest found at `testLine`. */
function isInStatement(syntax: SyntaxNode, testLine: number, line: number): boolean {
  const statements = select(syntax, 'ExpressionStatement');
  const test =
    statements.find(({ loc }) => loc.start.line === testLine) ??
    statements.findLast((statement) => holdsLine(statement, testLine));
  return test !== undefined && holdsLine(test, line);
}
