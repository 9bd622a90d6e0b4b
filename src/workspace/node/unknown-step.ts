// A place may name a step that the kata lacks: a slip of the hand, or a partner's newer kata.
import { courseIfAny } from '../course';
import type { Progress } from '../progress';
import { stepLabel } from '../../kata/kata';
import { unlessUnreadable } from './around';
import { glanceAtKata } from './kata-of';
import { type SavedPlace, progressAt } from './place';
import { type FoundPlace, PLACE_FILE, readPlace } from './place-file';

/** The place in the file. With a step that the kata lacks, it keeps the step of `before`. */
export function readKnownPlace(dir: string, before?: Progress): FoundPlace {
  const found = readPlace(dir);
  const { place } = found;
  // Most commands find the step that they left, and need not read the kata for this.
  if (!place || place.step === before?.step) return found;
  return withKnownStep(dir, place, before) ?? found;
}

function withKnownStep(dir: string, place: SavedPlace, before?: Progress): FoundPlace | undefined {
  const progress = progressAt(place, before);
  // A kata that cannot be found is for the command to report.
  const kata = unlessUnreadable(() => glanceAtKata(progress, dir));
  const course = courseIfAny(kata, { ...progress, step: before?.step ?? null });
  if (!course || course.kata.steps.some(({ slug }) => slug === place.step)) return undefined;
  return {
    place: { ...place, step: course.step.slug },
    trouble: 'unknown step',
    why:
      `${PLACE_FILE} named the step ${JSON.stringify(place.step)}, which ${place.kata} does not have, ` +
      `so you go on at ${stepLabel(course.step)}. If a partner has a newer kata, update yours.`,
  };
}
