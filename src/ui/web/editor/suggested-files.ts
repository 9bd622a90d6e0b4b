import { beginPractice } from '../../../workspace/begin';
import { isOpen } from '../../../workspace/course';
import type { Progress } from '../../../workspace/progress';
import type { Kata } from '../../../kata/kata';
import { isProgram, isScript } from '../../../common/paths';
import { isShown, type SideName, sideOf } from './file-names';

/** The files that have a tab before they exist. */
export interface SuggestedFiles {
  /** For a side that has none: the first that the kata names. */
  first: Record<SideName, string>;
  /** Those of the statement, in open practice, where no task names them. */
  always: string[];
}

export function suggestFiles(kata: Kata | undefined, progress: Progress): SuggestedFiles {
  const always = isOpen(kata, progress) ? beginPractice(kata, { open: true }).toEdit : [];
  const ofSteps = (kata?.steps ?? []).flatMap((step) => step.phases.map(({ file }) => file));
  const paths = [...always, ...ofSteps, 'test/kata.test.ts', 'src/kata.ts'].filter(isScript);
  const firstOn = (side: SideName): string => paths.find((path) => sideOf(path) === side)!;
  return { first: { tests: firstOn('tests'), source: firstOn('source') }, always };
}

/** A file that is only suggested, or that the task wants, has a tab too, and is there from its first keystroke. */
export function tabsOf(
  side: SideName,
  existing: string[],
  wanted: string[],
  suggested: SuggestedFiles,
): string[] {
  const offered = [...wanted, ...suggested.always].filter(isScript);
  const paths = [...existing.filter(isShown), ...offered].filter((path) => sideOf(path) === side);
  if (!paths.some(isProgram)) paths.push(suggested.first[side]);
  return [...new Set(paths)].sort(
    (a, b) => Number(isScript(b)) - Number(isScript(a)) || (a < b ? -1 : 1),
  );
}
