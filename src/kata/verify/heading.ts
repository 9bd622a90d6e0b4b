import { twoDigits } from '../../common/text';
import { readLesson } from '../contents';
import type { StepContext } from './rule';

/** The number in a lesson's title, such as "# Step 07: Three is Fizz" or "# 7. Three is Fizz". */
export const HEADING_NUMBER = /(?<=^\s*# +step +)\d+|(?<=^\s*# +)\d+(?=[.:] )/i;

export function checkLessonHeading({ step }: StepContext): string[] {
  const [written] = HEADING_NUMBER.exec(readLesson(step)) ?? [];
  if (written === undefined || Number(written) === step.number) return [];
  return [`the heading of README.md says ${written}, but this is step ${twoDigits(step.number)}`];
}
