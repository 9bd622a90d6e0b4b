// Prose that is still to be written is marked, so that it can be found and counted.
import { count, decode } from '../common/text';
import type { Folder } from '../kata/folder';
import type { Kata } from '../kata/kata';

const MARK = 'TODO:';
/** A block of code in Markdown: its fence, its language, the name after that, and its lines. */
export const FENCE = /^(`{3,})(\S*) *(.*)\n([^]*?)^\1 *$/gm;

export interface Unwritten {
  file: string;
  marks: number;
}

export function todo(what: string): string {
  return `${MARK} ${what}`;
}

export function findUnwritten(kata: Kata): Unwritten[] {
  const inSteps = kata.steps.flatMap(({ name }) => [
    `steps/${name}/README.md`,
    `steps/${name}/step.json`,
  ]);
  return ['KATA.md', 'steps/kata.json', ...inSteps]
    .map((file) => ({ file, marks: marksIn(kata, file) }))
    .filter(({ marks }) => marks > 0);
}

export function describeUnwritten(unwritten: Unwritten[]): string[] {
  const marks = unwritten.reduce((sum, it) => sum + it.marks, 0);
  if (marks === 0) return [];
  return [
    `Still to write: ${count(marks, 'place')} marked ${MARK} in ${count(unwritten.length, 'file')}.`,
  ];
}

/** A TODO in a block of code belongs to the code. */
function marksIn(kata: Folder, file: string): number {
  const prose = decode(kata.read(file) ?? new Uint8Array()).replace(FENCE, '');
  return prose.split(MARK).length - 1;
}
