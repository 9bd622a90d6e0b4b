// Tells new behaviour from a refactoring, by reading alone. In doubt it is a refactoring.
import { type Edit, gained, rise } from './edit';
import type { Outline } from './outline';

/** Any loop or index may bring these in. */
const COMMON_VALUES = ['', '0', '1', '2', 'true', 'false', 'null'];
/** The language calls these, so no code needs to. */
const CALLED_UNSEEN = ['constructor', 'toString', 'toJSON', 'valueOf'];
/** Making a fake general takes a branch or a loop. This many more is a solution. */
const MANY_DECISIONS = 3;

/** `later` is the edit of each run that follows. */
export function addsBehaviour(edit: Edit, later: Edit[] = []): boolean {
  return addsRule(edit) || isWrittenAtOnce(edit) || addsUnusedFunction(edit, later);
}

/** A new value with a branch for it, or a new row of a table. */
function addsRule(edit: Edit): boolean {
  const known = [
    ...edit.before.flatMap(({ values }) => values),
    ...[...edit.before, ...edit.after].flatMap(({ examples }) => examples),
  ];
  const fresh = gained(edit, 'values').filter((value) => !isFamiliar(value, known));
  if (rise(edit, ({ decisions }) => decisions) > 0) return fresh.length > 0;
  const lost = gained({ before: edit.after, after: edit.before }, 'values');
  return fresh.length - lost.filter((value) => !COMMON_VALUES.includes(value)).length > 1;
}

/** A part of a known word is no news: "Fizz" was in "FizzBuzz" all along. */
function isFamiliar(value: string, known: string[]): boolean {
  if (COMMON_VALUES.includes(value)) return true;
  const isWord = Number.isNaN(Number(value)) || value.trim() === '';
  return isWord ? known.some((word) => word.includes(value)) : known.includes(value);
}

function isWrittenAtOnce(edit: Edit): boolean {
  const hadNone = edit.before.every(({ decisions }) => decisions === 0);
  return hadNone && rise(edit, ({ decisions }) => decisions) >= MANY_DECISIONS;
}

/** One that later code calls was the first half of extracting it. */
function addsUnusedFunction(edit: Edit, later: Edit[]): boolean {
  if (rise(edit, ({ functions }) => functions.length) <= 0) return false;
  return gained(edit, 'functions').some(
    (name) =>
      !CALLED_UNSEEN.includes(name) &&
      !edit.after.some(({ tests }) => tests.split(' ').includes(name)) &&
      ![edit, ...later].some(({ after }) => isCalled(name, after)),
  );
}

/** Its declaration is one mention. */
function isCalled(name: string, files: Outline[]): boolean {
  return files.flatMap(({ mentions }) => mentions.filter((it) => it === name)).length > 1;
}
