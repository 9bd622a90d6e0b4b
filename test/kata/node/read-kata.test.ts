import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import schemas from '../../../scripts/write-schemas';
import { readStep } from '../../../src/kata/contents';
import { findStage } from '../../../src/kata/find-step';
import { findKata } from '../../../src/kata/node/catalogue';
import { folder, read, root } from '../../support/folders';
import { ONE, replacing, setting, smallKata } from '../../support/small-kata';

const STEP = `${ONE}/step.json`;

it.each([
  [{ [STEP]: setting({ title: 7 }) }, /step.json: field "title": expected string, but found 7/],
  [{ [STEP]: setting({ title: undefined }) }, /step.json: field "title" is missing/],
  [{ [STEP]: setting({ addsBehavior: false }) }, /field "addsBehavior" is unknown/],
  [{ [STEP]: replacing('TS2307', '2307') }, /field "phases.1-red.fails.*": expected/],
  [
    { [STEP]: replacing('"src/greet.ts"', '"../../greet.ts"') },
    /field "phases.2-green.file": expected a path inside/,
  ],
  [{ [STEP]: replacing('"src/greet.ts"', '"/etc/greet.ts"') }, /expected a path inside/],
  [
    { [STEP]: replacing('"2-green"', '"2-refactor"') },
    /field "phases.2-refactor": expected a folder/,
  ],
  [{ [STEP]: '{ "title": "a", }' }, /step.json is not valid JSON/],
  [{ [STEP]: null }, /step.json is missing/],
  [{ [`${ONE}/3-blue/a.ts`]: '' }, /3-blue: expected the name 3-red, -green or -refactor/],
  [{ 'steps/04-gap/step.json': '' }, /04-gap: expected a name that starts with "03-"/],
  [
    { 'steps/kata.json': setting({ format: 3, novel: true }) },
    /kata.json has format 3, and this workbook reads formats up to 2/,
  ],
  [{ 'steps/kata.json': setting({ name: '../up' }) }, /field "name": expected lower-case/],
])('says where a kata is wrong, and what was expected (%#)', (edits, message) => {
  expect(() => findKata(smallKata(edits))).toThrow(message);
});

it('refuses a link that leads out of the kata', () => {
  const dir = smallKata();
  symlinkSync(folder({ 'secret.ts': '' }), join(dir, ONE, '2-green/src/out'), 'junction');
  expect(() => readStep(findKata(dir).steps[0])).toThrow(/secret.ts leads outside the kata/);
});

it.each(Object.keys(schemas))('ships %s as `npm run schemas` writes it', (name) => {
  expect(JSON.parse(read(root, `schemas/${name}`))).toEqual(schemas[name]);
});

describe('a step as people type it', () => {
  const kata = findKata();

  it.each([
    '7',
    '07',
    'step-07',
    'STEP-7',
    '07-three-is-fizz',
    'steps/07-three-is-fizz/',
    '.\\steps\\07-three-is-fizz',
    'Three-Is-Fizz',
  ])('%s', (typed) => {
    expect(findStage(kata, typed)).toEqual({ step: kata.steps[6] });
  });

  it.each([
    ['3:red', '1-red'],
    ['3:2', '2-red'],
    ['3:GREEN', '3-green'],
    ['step-03-2-red', '2-red'],
  ])('%s is the phase %s', (typed, name) => {
    expect(findStage(kata, typed).phase.name).toBe(name);
  });

  it.each([
    ['77', /no step "77" in fizzbuzz, which has steps 01 to 14/],
    ['', /no step ""/],
    ['multiples', /any of:\n {2}08-multiples-of-three\n {2}10-multiples-of-five\n {2}12-/],
    ['6:red', /no phase "red" in 06-the-test-that-passes, which has 1-green/],
  ])('lists the candidates for "%s"', (typed, message) => {
    expect(() => findStage(kata, typed)).toThrow(message);
  });
});
