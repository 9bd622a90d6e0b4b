// Finds the tests that use something which the learner's source has and the reference lacks.
import { textAt } from '../../files';
import type { Side } from '../../project';
import type { Place, Problem, TestResult } from '../../verdict';

const IMPORTS = /^import\b[^]*?['"].*$/gm;
const MISSING_EXPORT = /(?:has no exported member(?: named)?|declares) '([\w$]+)'/;

/** Tells them apart by where the tests fail to compile on the reference. In doubt, it says yes. */
export function findBorrowing(
  side: Side,
  tests: TestResult[],
  problems: Problem[],
): (test: TestResult) => boolean {
  const textOf = (file: string): string => textAt(side.files, file);
  const places = problems.flatMap((problem) => placesOfUse(problem, textOf(problem.file ?? '')));
  const isIn = (test: TestResult, { file, line }: Place): boolean =>
    file === test.file && line >= test.line && line <= lastLine(textOf(file), test.line);
  // A use outside any test may reach every test of its file, and a use in a helper file every test.
  const shared = places.filter((place) => !tests.some((test) => isIn(test, place)));
  const reaches = (test: TestResult, { file }: Place): boolean =>
    file === test.file || !tests.some((it) => it.file === file);
  return (test) =>
    places.some((place) => isIn(test, place)) || shared.some((place) => reaches(test, place));
}

/** The compiler reports a missing export at its import. What matters is where it is used. */
function placesOfUse({ file, line, message }: Problem, text: string): Place[] {
  if (!file || !line) return [];
  const name = MISSING_EXPORT.exec(message)?.[1];
  if (!name || text.includes(`${name} as `)) return [{ file, line }];
  const lines = text.replace(IMPORTS, (statement) => statement.replace(/.+/g, '')).split('\n');
  return lines.flatMap((code, index) =>
    code.split(/[^\w$]+/).includes(name) ? [{ file, line: index + 1 }] : [],
  );
}

/** Where a test ends, going by its indentation. */
function lastLine(text: string, first: number): number {
  const depths = text
    .split('\n')
    .slice(first - 1)
    .map((code) => code.search(/\S/));
  const length = depths.findIndex(
    (depth, index) => index > 0 && depth !== -1 && depth <= depths[0]!,
  );
  return first - 1 + (length === -1 ? depths.length : length);
}
