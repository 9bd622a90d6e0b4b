// Which tests use something that the learner's source has and the reference lacks.
import type { Files, Place } from '../../common/files';
import { holdsLine, select, statementAt, syntaxAt, type SyntaxNode } from '../../runner/syntax';
import type { FailureKind, Problem, TestResult } from '../../runner/verdict';

/** Tells them apart by where the tests fail to compile on the reference. In doubt, it says yes. */
export function usesLearnerOnlyCode(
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

/** The compiler reports a missing export or module at its import. What matters is where it is used. */
function placesOfUse({ file, line, code, kind, subject }: Problem, files: Files): Place[] {
  if (!code || !file || !line || !files.has(file)) return [];
  const [syntax, quoted] = [syntaxAt(files, file), JSON.stringify(subject ?? '')];
  const selectors: Partial<Record<FailureKind, string>> = {
    'missing-export': `ImportSpecifier[imported.name=${quoted}] > .local`,
    'missing-module': `ImportDeclaration[source.value=${quoted}] > * > .local`,
  };
  const locals = kind && selectors[kind] ? select(syntax, selectors[kind]) : [];
  if (locals.length === 0) return [{ file, line }];
  return locals
    .flatMap(({ name }) => select(syntax, `Identifier[name="${name}"]:not(ImportDeclaration *)`))
    .map(({ loc }) => ({ file, line: loc.start.line }));
}

/** Whether a line is part of the test that Jest found at `testLine`. */
function isInStatement(syntax: SyntaxNode, testLine: number, line: number): boolean {
  const test = statementAt(syntax, testLine);
  return test !== undefined && holdsLine(test, line);
}
