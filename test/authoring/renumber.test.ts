import { renumber } from '../../src/authoring/renumber';

const renames = new Map([
  ['01-one', '02-one'],
  ['02-two', '01-two'],
  ['03-three', undefined],
]);

it.each([
  ['[One](../01-one/README.md#discuss)', '[One](../02-one/README.md#discuss)'],
  ['[Two](./steps/02-two/README.md)', '[Two](./steps/01-two/README.md)'],
  ['[step 01](../01-one/)', '[step 02](../02-one/)'],
  ['Steps 01 and 02 did it.', 'Steps 02 and 01 did it.'],
  ['[Three](../03-three/README.md)', 'Three (TODO: that step is gone)'],
  ['[step 03](../03-three/README.md)', 'step 03 (TODO: that step is gone)'],
])('turns %s into %s', (before, after) => {
  expect(renumber(before, renames)).toBe(after);
});

it.each([
  "FizzBuzz's step 01",
  'step 01 of FizzBuzz',
  '[Theirs](../../../wallet/steps/01-one/README.md)',
  '[Theirs](../../../../steps/01-one/README.md)',
  'step 010, step 1 and step 09',
])('leaves %s alone', (text) => {
  expect(renumber(text, renames)).toBe(text);
});
