// Which of a learner's tests are true, by what the kata's sources make of them.
import { isMissing, type TestResult, type Verdict } from '../../verdict';

export interface Truth {
  true: TestResult[];
  /** These hold the failure on the final source. */
  false: TestResult[];
  /** These use something that only the learner's source has, so they are evidence of nothing. */
  unjudged: TestResult[];
}

export function sortByTruth(
  own: Verdict,
  onFinal: Verdict,
  borrows: (test: TestResult) => boolean,
): Truth {
  const truth: Truth = { true: [], false: [], unjudged: [] };
  for (const [test, there] of pairUp(own, onFinal)) {
    if (test.status === 'skipped') continue;
    if (there?.status === 'passed') truth.true.push(test);
    else if (there?.status === 'failed' && !borrows(test) && !isMissing(there))
      truth.false.push(there);
    else truth.unjudged.push(test);
  }
  return truth;
}

/** The true tests that fail in a run on another source. */
export function trueFailures(own: Verdict, truth: Truth, elsewhere: Verdict): TestResult[] {
  return pairUp(own, elsewhere)
    .filter(([test, there]) => truth.true.includes(test) && there?.status === 'failed')
    .map(([test]) => test);
}

/** Each test with its result in another run. Names will not do: they can repeat, or come from the source. */
export function pairUp(own: Verdict, elsewhere: Verdict): [TestResult, TestResult | undefined][] {
  const results = byPlace(elsewhere.tests);
  return [...byPlace(own.tests)].map(([place, test]) => [test, results.get(place)]);
}

function byPlace(tests: TestResult[]): Map<string, TestResult> {
  const seen = new Map<string, number>();
  return new Map(
    tests.map((test) => {
      const line = `${test.file}:${test.line}`;
      seen.set(line, (seen.get(line) ?? 0) + 1);
      return [`${line}#${seen.get(line)}`, test];
    }),
  );
}
