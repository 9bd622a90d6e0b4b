import { findStage } from '../../src/kata/find-step';
import { toyKata } from '../support/toy';

const kata = toyKata();

it.each([
  ['2', '02-three', undefined],
  ['STEP-02', '02-three', undefined],
  ['.\\steps\\02-three', '02-three', undefined],
  ['thr', '02-three', undefined],
  ['3:refactor', '03-six', '3-refactor'],
  ['step-03-2-green', '03-six', '2-green'],
])('finds %s', (typed, step, phase) => {
  const found = findStage(kata, typed);
  expect([found.step.name, found.phase?.name]).toEqual([step, phase]);
});

it.each([
  ['77', /no step "77" in toy, which has steps 01 to 03/],
  ['e', /any of:\n {2}01-one\n {2}02-three/],
  ['1:refactor', /no phase "refactor"/],
])('refuses %s', (typed, message) => {
  expect(() => findStage(kata, typed)).toThrow(message);
});
