import type { Bug } from '../../kata/kata';
import type { Requirement, RequirementBug } from '../../kata/open/schema';
import type { TestResult, Verdict } from '../../runner/verdict';

/** The learner's own verdict, and those of the other runs that were worth making. */
export interface Evidence {
  verdict: Verdict;
  /** Their tests on their source with types ignored, when they do not compile. */
  untyped?: Verdict;
  /** Their tests on the kata's final source: with types ignored, and with types. */
  onFinal?: Verdict;
  typedOnFinal?: Verdict;
  /** The first test that fails on the final source, if it passes there when no other runs. */
  passesAlone?: TestResult;
  /** Their tests on the source before a step that adds behaviour, and on the step's own. */
  onBefore?: Verdict;
  onStep?: Verdict;
  onBugs?: { bug: Bug; verdict: Verdict }[];
  /** The step's tests on their source; and with its checks too. */
  stepOnOwn?: Verdict;
  examples?: Verdict;
  /** What the goals that their code meets say. Looked for only on green. */
  goalsMet?: string[];
  /** In open practice, where `examples` are the written examples of every requirement. */
  asked?: RequirementAsked[];
  /** A run of our checks that was cut short on their source, or cannot run at all. */
  unfinishedChecks?: Verdict;
}

export interface RequirementAsked {
  requirement: Requirement;
  /** Its written examples, simplest first. */
  examples: TestResult[];
  /** Its checks, written or generated, that the learner's source does not pass. */
  unmet: TestResult[];
  /** Their tests on our source with each of its bugs. */
  onBugs: { bug: RequirementBug; verdict: Verdict }[];
  /** Run only when no test catches one of our bugs, and some cannot run on our source. */
  onOwnBugs?: OwnBug[];
}

/** Their source without one piece: the requirements that this breaks, and their tests on it. */
export interface OwnBug {
  broken: Requirement[];
  verdict: Verdict;
}
