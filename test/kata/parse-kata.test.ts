import { toyKata } from '../support/toy';

const STEP = 'steps/01-one/step.json';
const setting = (fields) => (settings) => ({ ...settings, ...fields });

it('numbers the steps, and names them without their numbers too', () => {
  expect(toyKata().steps[2]).toMatchObject({
    number: 3,
    slug: 'six',
    phases: [{ kind: 'red' }, { kind: 'green' }, { name: '3-refactor' }],
  });
});

it.each([
  [{ [STEP]: setting({ title: 7 }) }, /step.json: field "title": expected string, but found 7/],
  [{ [STEP]: setting({ phases: {} }) }, /field "phases.1-red": expected an entry/],
  [{ [STEP]: setting({ bugs: { lazy: 'a' } }) }, /field "bugs.lazy": expected a folder/],
  [{ 'steps/01-one/3-blue/a.ts': '' }, /3-blue: expected the name 3-red/],
  [{ 'steps/05-gap/a': '' }, /05-gap: expected a name that starts with "04-"/],
  [{ 'steps/04-more/a': '' }, /04-more\/step.json is missing/],
  [{ 'steps/kata.json': setting({ format: 99 }) }, /has format 99/],
])('says where a kata is wrong (%#)', (edits, message) => {
  expect(() => toyKata(edits)).toThrow(message);
});
