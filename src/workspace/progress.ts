// What a workspace stores. Any change but a new optional field or constraint needs a new format.
import * as v from 'valibot';
import { KataError } from '../common/errors';
import type { Tree } from '../common/tree';
import { CONSTRAINTS } from './constraints';
import { shownSchema } from './shown';
import { commitId, newStepState, stepStateSchema } from './step-state';
import { turnsSchema } from './turns';

export const WORKSPACE_FORMAT = 1;

const light = v.picklist(['green', 'red', 'amber']);
const constraint = v.picklist(CONSTRAINTS);
const names = v.array(v.string());

/** Where a requirement of open practice stands. */
const requirementStatusSchema = v.object({
  title: v.string(),
  state: v.picklist(['open', 'untested', 'done']),
  /** The simplest example that would move it on, and the bug that no test catches. */
  example: v.optional(v.string()),
  missed: v.optional(v.string()),
  /** Where the code is wrong, if the learner has reason to think that it is right. */
  counterexample: v.optional(v.string()),
  /** For test-first: a right test was red for it, or it was done before that was asked. */
  hadRed: v.optional(v.boolean()),
});

const progressSchema = v.object({
  /** Null in free practice. `dirs` are the places to look for a kata that is not built in. */
  kata: v.nullable(v.object({ name: v.string(), dirs: names })),
  /** Steps are known by name without their number, so that a workbook can be renumbered. */
  step: v.nullable(v.string()),
  results: v.record(v.string(), v.picklist(['done', 'skipped'])),
  /** Set in open practice, and only there. */
  requirements: v.optional(v.array(requirementStatusSchema)),
  finished: v.boolean(),
  visit: stepStateSchema,
  /** The tests that passed at the last green, which tells new tests from old. */
  greenTests: names,
  /** The hashes of the tests and of the source at the last green. */
  green: v.optional(v.object({ tests: v.string(), source: v.string() })),
  /** The learner's test list. */
  todo: v.optional(v.array(v.object({ title: v.string(), done: v.boolean() }))),
  lastGreen: v.nullable(commitId),
  /** Saved work, in a ring: undo takes the last, and puts what it replaces first. */
  undo: v.array(commitId),
  lights: v.array(light),
  constraints: v.optional(v.array(constraint)),
  /** The one file or folder whose tests are run. */
  target: v.optional(v.string()),
  turns: v.optional(turnsSchema),
  /** The entry whose source tcr goes back to, when that is newer than the last green. */
  kept: v.optional(commitId),
  /** `returns` are the greens that followed another light. */
  tally: v.optional(
    v.object({
      runs: v.number(),
      returns: v.number(),
      predictions: v.number(),
      surprises: v.number(),
    }),
  ),
});

/** The body of each commit in the history. The newest is enough to rebuild the state file. */
export const entrySchema = v.object({
  format: v.literal(WORKSPACE_FORMAT),
  event: v.picklist(['start', 'check', 'note', 'save', 'next', 'skip', 'goto', 'revert', 'undo']),
  /** The step's number at the time, for display. */
  stepNumber: v.nullable(v.number()),
  run: v.optional(
    v.object({ light, tests: v.number(), assertions: v.number(), skipped: v.number() }),
  ),
  advice: v.optional(v.array(v.object({ code: v.string(), message: v.string() }))),
  shown: v.optional(shownSchema),
  /** The light that the learner named before this one showed. */
  predicted: v.optional(light),
  /** Where people take turns: who made this run, or typed the files of this save. */
  driver: v.optional(v.string()),
  /** Set on a revert that the learner did not ask for. */
  constraint: v.optional(constraint),
  /** What a move did, where its event does not say, such as "removing src/a.ts". */
  cause: v.optional(v.string()),
  /** Under a constraint that takes code back: the commit that the learner's own repository was at. */
  gitCommit: v.optional(v.nullable(v.pipe(v.string(), v.hexadecimal()))),
  /** Set when this commit's files take the place of that commit's on disk. */
  replaces: v.optional(commitId),
  /** Set when the commit holds all that a run reads. Release 1.0.0 kept the main folders only. */
  tracksAll: v.optional(v.boolean()),
  permissions: v.optional(v.record(v.pipe(v.string(), v.regex(/^[0-7]{1,3}$/)), names)),
  progress: progressSchema,
});

export const stateSchema = v.object({
  format: v.literal(WORKSPACE_FORMAT),
  head: commitId,
  progress: progressSchema,
  /** The last check, so that `kata status` need not run it again. `seal` shows that it is whole. */
  last: v.optional(v.object({ hash: v.string(), checked: v.string(), seal: v.string() })),
});

export type RequirementStatus = v.InferOutput<typeof requirementStatusSchema>;
export type Progress = v.InferOutput<typeof progressSchema>;
export type Entry = v.InferOutput<typeof entrySchema>;
export type State = v.InferOutput<typeof stateSchema>;

export type NewEntry = Omit<Entry, 'format'>;
/** An entry of the history, with its id, its time in seconds since 1970, and the id of its files. */
export type Recorded = Entry & { id: string; time: number; treeId: string };
/** An entry of the history, with its files. */
export type Recalled = Entry & { tree: Tree };

export class DamagedSaveError extends KataError {}

/** The state that an entry leaves, once it is in the history with that id. */
export function stateAt(head: string, { run, progress }: NewEntry): State {
  const lastGreen = run?.light === 'green' ? head : progress.lastGreen;
  return { format: WORKSPACE_FORMAT, head, progress: { ...progress, lastGreen } };
}

export function newProgress(kata: Progress['kata'], step: string | null): Progress {
  return {
    kata,
    step,
    results: {},
    finished: false,
    visit: newStepState(),
    greenTests: [],
    lastGreen: null,
    undo: [],
    lights: [],
  };
}

/** What a run at this place is listed under. */
export function subjectOf({ step, requirements }: Progress): string {
  return step ?? (requirements ? 'open practice' : 'free practice');
}
