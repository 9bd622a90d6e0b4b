// Titles for steps, and names for their folders.
import { failures } from '../runner/verdict';
import { testsRun } from '../kata/verify/drops';
import { ranIn } from './change';
import { endOf, originOf } from './draft';
import type { ProvedStep } from './prove';

/** Such as "Red:", "[green]", "test(parser):" or "Step 3, red:". */
const LABEL =
  /^\W*(step \d+\W+)?(red|green|refactor|wip|test|feat|fix|chore)(\(.*?\))?\s*[:\]-]\s*/i;
/** "Step:" or "[step]". */
const STEP_LABEL = /^\W*step\s*[:\]]\s*/i;
/** "Given:" or "[given]". */
const GIVEN_LABEL = /^\W*given\s*[:\]]/i;
const LONGEST_TITLE = 60;
const MOST_WORDS = 6;

/**
 * Slug libraries spell letters out and drop some punctuation ("R&D" gives "r-and-d" or "randd"),
 * so with one the same folder would get another name.
 */
export function toName(title: string): string | undefined {
  const unaccented = title.normalize('NFD').replace(/\p{M}/gu, '');
  return unaccented
    .toLowerCase()
    .match(/[a-z0-9]+/g)
    ?.join('-');
}

/** No run can tell that a refactoring is a step of its own, so its subject says so. */
export function beginsStep(subject: string): boolean {
  return STEP_LABEL.test(subject);
}

/** Nor can a run tell that new files are for the learner to receive, and not to write. */
export function handsOver(subject: string): boolean {
  return GIVEN_LABEL.test(subject);
}

/** `subjects` are all that may give a title. One that is used again and again says nothing. */
export function titleOfStep(step: ProvedStep, subjects: string[]): string {
  const known = step.stored?.settings.title ?? originOf(step)?.title;
  if (known) return known;
  const { subject } = step.phases[0]!;
  const said = subject.replace(STEP_LABEL, '').replace(LABEL, '');
  const isTelling = /\S\s+\S/.test(said) && subjects.filter((it) => it === subject).length === 1;
  const title = ((isTelling ? said : newTestOf(step)) ?? '').replace(/[\s|[\]]+/g, ' ').trim();
  const short = title.length > LONGEST_TITLE ? `${title.slice(0, LONGEST_TITLE).trim()}…` : title;
  return short.charAt(0).toUpperCase() + short.slice(1) || 'Change the design';
}

export function newTestOf(step: ProvedStep): string | undefined {
  const { phases, previous } = step;
  const [failed] = phases.flatMap(({ verdict }) => failures(verdict));
  const test =
    failed ??
    testsRun(endOf(step).verdict).find(({ name }) => !previous || !ranIn(endOf(previous), name));
  return test?.title ?? test?.name;
}

/** A step keeps the name that it had, since workspaces know it by that. */
export function slugsOf(steps: ProvedStep[], titles: string[]): string[] {
  const slugs = steps.map(({ stored }) => stored?.name.replace(/^\d+-/, ''));
  return titles.map((title, index) => {
    const short = toName(title)?.split('-').slice(0, MOST_WORDS).join('-') ?? 'step';
    for (let again = 1; slugs[index] === undefined; again++) {
      const slug = again === 1 ? short : `${short}-${again}`;
      if (!slugs.includes(slug)) slugs[index] = slug;
    }
    return slugs[index];
  });
}
