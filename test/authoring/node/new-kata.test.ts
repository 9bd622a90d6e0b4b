import { join } from 'node:path';
import { writeNewKata } from '../../../src/authoring/node/new-kata';
import { folder } from '../../support/folders';

it.each([
  ['Roman Numerals (2)', 'roman-numerals-2'],
  ['Crème brûlée', 'creme-brulee'],
  ['R&D', 'r-d'],
  ['日本', 'my-kata'],
])('names the kata in the folder %s as %s', (title, name) => {
  expect(writeNewKata(join(folder(), title))).toBe(name);
});
