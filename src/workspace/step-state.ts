// What the coach remembers of the step in hand. All else is worked out from the files on each check.
import * as v from 'valibot';

export const commitId = v.pipe(v.string(), v.regex(/^[0-9a-f]{40}$/));
const names = v.array(v.string());
const removedTests = v.object({ from: commitId, tests: names });

const fields = v.object({
  /** The phase of the last check, which stays through an error that tells nothing new. */
  phase: v.picklist(['red', 'green', 'refactor']),
  /** The entry of the history that holds the files which the step began with. */
  from: v.optional(commitId),
  /** What the first check found: the tests then, and whether the source did the step already. */
  entry: v.nullable(v.object({ tests: names, hadBehaviour: v.boolean() })),
  sawRed: v.boolean(),
  saidNeverRed: v.boolean(),
  /** How many hints were asked for, by the name of the lesson's phase. */
  hintsGiven: v.record(v.string(), v.number()),
  /**
   * No file can show that a phase with no goals is done. So it counts once the learner has changed
   * its side of the code, whose hash was `hash` when they were first given its task.
   */
  currentPhase: v.optional(v.object({ name: v.string(), hash: v.string() })),
  donePhases: v.optional(names),
  /** The goals that the learner's code has been seen to lack. Any other was met when it fell due. */
  goalsToMeet: v.optional(names),
  /** Tests that passed and are gone, and an entry that still has them. */
  removed: v.optional(removedTests),
  /** In free practice: the tests that an adopted project had skipped already. */
  skippedAtStart: v.optional(names),
  /** In free practice, under test-first: new tests that have only been seen to pass. */
  neverRed: v.optional(names),
});

export type StepState = v.InferOutput<typeof fields>;

/** Older workbooks stored two fields under other names, and several more that are dropped here. */
export const stepStateSchema = v.pipe(
  v.object({
    ...fields.entries,
    inHand: v.optional(v.object({ phase: v.string(), mark: v.string() })),
    passed: v.optional(names),
  }),
  v.transform(({ inHand, passed, ...state }): StepState => ({
    ...(inHand && { currentPhase: { name: inHand.phase, hash: inHand.mark } }),
    ...(passed && { donePhases: passed }),
    ...state,
  })),
);

export function newStepState(): StepState {
  return { phase: 'red', entry: null, sawRed: false, saidNeverRed: false, hintsGiven: {} };
}
