import { join } from 'node:path';
import { isVacant } from '../../src/node/vacant';
import { kata } from '../support/commands';
import { folder } from '../support/folders';
import { smallKata } from '../support/small-kata';

const LITTER = { '.DS_Store': '', 'Thumbs.db': '', 'Desktop.ini': '' };

it.each([
  [true, {}],
  [true, LITTER],
  [false, { ...LITTER, 'mine.txt': '' }],
  [false, { '.hidden': '' }],
])('is %s for a folder with %j', (expected, files) => {
  expect(isVacant(folder(files))).toBe(expected);
});

it('is true for a folder that is not there, and false for a file', () => {
  const dir = folder({ file: '' });
  expect([isVacant(join(dir, 'new')), isVacant(join(dir, 'file'))]).toEqual([true, false]);
});

it.each(['new', 'tag --into', 'book --out'])('lets `kata %s` use such a folder', (command) => {
  const args = [...command.split(' '), folder(LITTER)];
  if (command !== 'new') args.push('--kata', smallKata());
  expect(kata(args)).toMatchObject({ status: 0, stderr: '' });
});
