// "Discuss" is in view before the learner has begun, so it may quote nothing that only the answer has.
import { phaseFiles } from '../../src/kata/changes';
import { readFolder, readLesson } from '../../src/kata/contents';
import { phaseBefore } from '../../src/kata/kata';
import { decode } from '../../src/common/text';
import { findKata, listKatas } from '../../src/kata/node/catalogue';

const textOf = (...sets) => sets.flatMap((files) => [...files.values()].map(decode)).join('\n');

/** As a whole word: "say" is not in "says". */
function holds(text, quote) {
  const escaped = quote.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(`(?<!\\w)${escaped}(?!\\w)`).test(text);
}

function givenAway(kata, step) {
  const [task, , discuss = ''] = readLesson(step).split(/^## (?:Walkthrough|Discuss)$/m);
  const start = textOf(phaseFiles(phaseBefore(kata, step.phases[0])), readFolder(step, 'given'));
  const answer = textOf(...step.phases.map(phaseFiles));
  return [...discuss.matchAll(/`(.+?)`/g)]
    .map(([, quote]) => quote)
    .filter((quote) => holds(answer, quote) && !holds(task + start, quote))
    .map((quote) => `${step.name}: ${quote}`);
}

it.each(listKatas().map(({ name }) => name))('%s quotes no answer under "Discuss"', (name) => {
  const kata = findKata(name);
  expect(kata.steps.flatMap((step) => givenAway(kata, step))).toEqual([]);
});
