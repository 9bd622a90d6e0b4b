// A learner's place: the part of their progress that travels in git. The rest is worked out from
// their code, so a save never changes it.
import * as v from 'valibot';
import { CONSTRAINTS } from '../constraints';
import { newProgress, type Progress, WORKSPACE_FORMAT } from '../progress';
import { newStepState } from '../step-state';
import { KATA_NAME } from '../../kata/schema';

export const placeSchema = v.object({
  format: v.literal(WORKSPACE_FORMAT),
  kata: v.nullable(v.pipe(v.string(), v.regex(KATA_NAME))),
  /** Set for a kata that is not one of the workbook's. */
  isOwn: v.optional(v.boolean()),
  step: v.nullable(v.string()),
  results: v.record(v.string(), v.picklist(['done', 'skipped'])),
  finished: v.optional(v.boolean()),
  /** Their titles, in open practice. */
  requirements: v.optional(v.array(v.string())),
  constraints: v.array(v.picklist(CONSTRAINTS)),
});

export type SavedPlace = v.InferOutput<typeof placeSchema>;

export function placeOf(progress: Progress): SavedPlace {
  const { kata, step, results, finished, requirements, constraints = [] } = progress;
  return {
    format: WORKSPACE_FORMAT,
    kata: kata?.name ?? null,
    isOwn: kata?.dirs.length ? true : undefined,
    step,
    results,
    finished: requirements ? undefined : finished,
    requirements: requirements?.map(({ title }) => title),
    constraints,
  };
}

export function isSamePlace(one: Progress, other: Progress): boolean {
  return JSON.stringify(placeOf(one)) === JSON.stringify(placeOf(other));
}

/** The progress of someone who comes to a place. It is `before` itself if they are there already. */
export function progressAt(place: SavedPlace, before?: Progress): Progress {
  const { kata, step, results, constraints } = place;
  const isSamePractice =
    before && (before.kata?.name ?? null) === kata && !before.requirements === !place.requirements;
  const known = isSamePractice ? before : firstProgress(place);
  const progress = { ...known, results, constraints, finished: place.finished ?? known.finished };
  // As after a goto, the last green belongs to the step that was left.
  const left = { greenTests: [], green: undefined, lastGreen: null, kept: undefined };
  const moved =
    step === known.step ? progress : { ...progress, ...left, step, visit: newStepState() };
  return before && isSamePlace(before, moved) ? before : moved;
}

/** Of two that moved apart, the one that got further. No step that either did is forgotten. */
export function mergePlaces(one: SavedPlace, other: SavedPlace): SavedPlace {
  const count = ({ results }: SavedPlace): number => Object.keys(results).length;
  const [ahead, behind] = count(other) > count(one) ? [other, one] : [one, other];
  const done = Object.entries(behind.results).filter(([, result]) => result === 'done');
  return {
    ...ahead,
    results: { ...behind.results, ...ahead.results, ...Object.fromEntries(done) },
  };
}

function firstProgress({ kata: name, isOwn, step, requirements }: SavedPlace): Progress {
  // No path travels, so a teacher's kata is first looked for beside the workspace.
  const kata = name === null ? null : { name, dirs: isOwn ? [`../${name}`] : [] };
  return {
    ...newProgress(kata, step),
    requirements: requirements?.map((title) => ({ title, state: 'open' })),
  };
}
