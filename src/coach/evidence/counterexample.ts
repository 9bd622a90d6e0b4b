// What a run of the kata's checks shows to be wrong with a learner's code, as a sentence.
import {
  failures,
  firstTrouble,
  gist,
  isMissing,
  type TestResult,
  type Verdict,
  wasCutShort,
} from '../../runner/verdict';

/** A kata's `compare` puts a sentence after this word, and plain fast-check a list of arguments. */
const REPORTED = /Counterexample: (?:\[(?<inputs>.*)\]$|(?<sentence>.*))/m;
const MOST_CHARACTERS = 600;

/** A generated input is the smallest that fails, so it comes before a written example. */
export function counterexampleAmong(failed: TestResult[]): string | undefined {
  if (failed.some(isMissing)) return undefined;
  const test = failed.find(({ message }) => REPORTED.test(message)) ?? failed[0];
  if (!test) return undefined;
  const { inputs, sentence } = REPORTED.exec(test.message)?.groups ?? {};
  if (sentence) return shorten(sentence);
  return inputs === undefined
    ? `Your code fails the example "${test.name}" (${gist(test.message).join(', ')}).`
    : `For ${shorten(inputs)}, your code fails the check "${test.name}".`;
}

export function counterexampleIn(checks?: Verdict): string | undefined {
  return checks && counterexampleAmong(failures(checks));
}

export function askForTest(counterexample: string): string {
  return `${counterexample} Write that test.`;
}

/** If they were cut short, the learner's own tests ended, so only our inputs lead the code astray. */
export function describeUnfinished(checks: Verdict): string {
  return wasCutShort(checks)
    ? `Our checks did not finish on your code. ${checks.problems[0]?.message} Write a test for an input on which it goes wrong.`
    : `The kata's checks cannot run, even on its own code (${firstTrouble(checks)}). That is no fault of yours: tell its author.`;
}

/** The end holds the right answer, so it is the middle that goes. */
function shorten(text: string): string {
  const half = MOST_CHARACTERS / 2;
  return text.length > MOST_CHARACTERS ? `${text.slice(0, half)}…${text.slice(-half)}` : text;
}
