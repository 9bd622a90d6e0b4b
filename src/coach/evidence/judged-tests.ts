// Which of a learner's tests are right, by what the kata's sources make of them. Each is judged alone.
import {
  isAboutSnapshot,
  isMissing,
  overflowed,
  type TestResult,
  type Verdict,
} from '../../runner/verdict';

export interface JudgedTests {
  right: TestResult[];
  /** These hold the failure on the final source. */
  wrong: TestResult[];
  /** These use something that only the learner's source has, so they are evidence of nothing. */
  unjudged: TestResult[];
  /** These are marked as a rule of the learner's own, which the kata has no say in. */
  own: TestResult[];
}

export const OWN_MARK = '[own]';

export function judgeTests(
  own: Verdict,
  onFinal: Verdict,
  usesOwnCode: (test: TestResult) => boolean,
): JudgedTests {
  const judged: JudgedTests = { right: [], wrong: [], unjudged: [], own: [] };
  for (const [test, there] of pairUp(own, onFinal)) {
    if (test.status === 'skipped') continue;
    if (isOwnRule(test)) judged.own.push(test);
    else if (there?.status === 'passed') judged.right.push(test);
    // A snapshot that fits neither source claims nothing yet: it waits to be approved.
    else if (isAboutSnapshot(test) && there && isAboutSnapshot(there)) continue;
    else if (there && isWrong(there, usesOwnCode)) judged.wrong.push(there);
    else judged.unjudged.push(test);
  }
  return judged;
}

export function isOwnRule({ name }: TestResult): boolean {
  return name.toLowerCase().includes(OWN_MARK);
}

/** Whether a result on the final source shows that its test expects something wrong. */
export function isWrong(there: TestResult, usesOwnCode: (test: TestResult) => boolean): boolean {
  const isExcused = isMissing(there) || there.kind === 'new-snapshot' || usesOwnCode(there);
  return there.status === 'failed' && !isExcused && !overflowed(there);
}

/** The right tests that fail in a run on another source. */
export function rightFailuresOn(
  own: Verdict,
  judged: JudgedTests,
  elsewhere: Verdict,
): TestResult[] {
  return pairUp(own, elsewhere)
    .filter(([test, there]) => judged.right.includes(test) && there?.status === 'failed')
    .filter(([, there]) => !overflowed(there!))
    .map(([test]) => test);
}

/** The tests that overflow the stack in a run on another source. */
export function overflowing(own: Verdict, elsewhere: Verdict): TestResult[] {
  return pairUp(own, elsewhere)
    .filter(([, there]) => there && overflowed(there))
    .map(([test]) => test);
}

/** The right tests that this step's source does not help at all, since they are for a later step. */
export function aheadOfStep(
  own: Verdict,
  judged: JudgedTests,
  onStep: Verdict,
  onBefore: Verdict = onStep,
): TestResult[] {
  const before = new Map(pairUp(own, onBefore));
  const there = new Map(pairUp(own, onStep));
  return rightFailuresOn(own, judged, onStep).filter(
    (test) => before.get(test)?.message === there.get(test)?.message,
  );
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
