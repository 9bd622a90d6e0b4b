import type { Outline } from './outline';

/** The files before and after one run, or several. */
export interface Edit {
  before: Outline[];
  after: Outline[];
}

export function alters(
  { before, after }: Edit,
  part: 'code' | 'logic' | 'tests' | 'helpers',
): boolean {
  const texts = (files: Outline[]): string[] => files.map((file) => file[part]).filter(Boolean);
  const [old, now] = [texts(before), texts(after)];
  return old.length !== now.length || old.some((text, index) => text !== now[index]);
}

/** By how much a count rose, over all files. */
export function rise({ before, after }: Edit, count: (file: Outline) => number): number {
  const total = (files: Outline[]): number => files.reduce((sum, file) => sum + count(file), 0);
  return total(after) - total(before);
}

/** What a list holds now that it did not hold before, in any file. */
export function gained({ before, after }: Edit, list: 'titles' | 'values' | 'functions'): string[] {
  const old = new Set(before.flatMap((file) => file[list]));
  return [...new Set(after.flatMap((file) => file[list]))].filter((item) => !old.has(item));
}

/** Keeping the test list is planning, and no part of a cycle. */
export function onlyListsTests(edit: Edit): boolean {
  const parts = ['code', 'tests', 'helpers'] as const;
  return rise(edit, ({ todos }) => todos) !== 0 && !parts.some((part) => alters(edit, part));
}
