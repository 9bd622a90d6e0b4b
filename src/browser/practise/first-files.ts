import { beginPractice } from '../../core/coach/begin';
import { isOpen } from '../../core/coach/course';
import type { Progress } from '../../core/coach/progress';
import type { Kata } from '../../core/kata/kata';
import { isScript } from '../../core/paths';
import { type SideName, sideOf } from './editor/file-names';

/** The file that each editor offers while its side has none: the first that the kata names. */
export function firstFiles(kata: Kata | undefined, progress: Progress): Record<SideName, string> {
  const named = isOpen(kata, progress)
    ? beginPractice(kata, { open: true }).toEdit
    : (kata?.steps ?? []).flatMap((step) => step.phases.map(({ file }) => file));
  const paths = [...named.filter(isScript), 'test/kata.test.ts', 'src/kata.ts'];
  const firstOn = (side: SideName): string => paths.find((path) => sideOf(path) === side)!;
  return { tests: firstOn('tests'), source: firstOn('source') };
}
