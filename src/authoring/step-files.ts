// The folder of one step.
import { type Files, filterFiles, mergeFiles, moveFiles, textAt, textFiles } from '../common/files';
import { allFiles } from '../runner/project';
import { type DraftPhase, endOf, phaseName } from './draft';
import { FIRST_BUG } from './first-bug';
import { newLesson, withNumber, withTrueQuotes } from './lesson';
import type { ProvedStep } from './prove';
import { renumber, type Renames } from './renumber';
import { type StepJson, stepJson, toJsonText } from './settings';
import { storedStep } from './stored';

export interface StepPosition {
  number: number;
  title: string;
  store: Files;
  renames: Renames;
  /** The way from the kata's folder to its schemas. */
  schemas: string;
}

const IN_PHASE = /^\d+-(red|green|refactor)\//;

export function stepFiles(step: ProvedStep, place: StepPosition): Files {
  const { title, store, renames, schemas } = place;
  const stored = step.stored?.files ?? new Map();
  const homeOf = ({ origin }: DraftPhase): Files => storedStep(store, origin)?.files ?? new Map();
  const oldText = (files: Files): string => renumber(textAt(files, 'step.json'), renames) || '{}';
  const oldPhase = (phase: DraftPhase): Record<string, unknown> | undefined =>
    (JSON.parse(oldText(homeOf(phase))) as StepJson).phases?.[phase.origin?.phase ?? ''];
  const settings = stepJson(step, title, JSON.parse(oldText(stored)) as StepJson, oldPhase);
  const phases = step.phases.map((it) => moveFiles(allFiles(it.project), phaseName(step, it)));
  return mergeFiles(
    filterFiles(stored, (path) => !IN_PHASE.test(path)),
    ...phases,
    moveFiles(step.given, 'given'),
    moveFiles(step.bug ?? new Map(), `bugs/${FIRST_BUG.name}`),
    textFiles({
      'README.md': lessonOf(step, place),
      'step.json': toJsonText(settings, `../../${schemas}/step.schema.json`, oldText(stored)),
    }),
  );
}

/** A step that left README.md as the step before had it has no lesson of its own yet. */
function lessonOf(step: ProvedStep, { number, title, renames }: StepPosition): string {
  const { lesson } = endOf(step);
  const isOwn = lesson !== undefined && lesson !== (step.previous && endOf(step.previous).lesson);
  const own = textAt(step.stored?.files ?? new Map(), 'README.md') || (isOwn ? lesson : '');
  if (!own) return newLesson(step, number, title);
  // The heading names this very step, whichever number it had.
  const [heading = '', ...rest] = own.split(/(?<=\S.*\n)/);
  return withTrueQuotes(withNumber(heading, number) + renumber(rest.join(''), renames), step);
}
