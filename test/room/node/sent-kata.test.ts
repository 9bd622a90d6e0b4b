import { join } from 'node:path';
import { findKata, listKatas } from '../../../src/kata/node/catalogue';
import { toSentKata, fromSentKata } from '../../../src/room/node/sent-kata';
import { write } from '../../support/folders';
import { cleanUp, newFolder } from '../../support/room';

afterAll(cleanUp);

const dir = join(newFolder(), 'tiny');
const SET_UP = 'steps/01-first/1-green/.jest/set-up.js';
write(dir, { 'notes.md': 'private', 'steps/.env': 'private', [SET_UP]: '' });
const { files } = toSentKata(findKata(dir));
const withFile = (path, text = '') => ({
  files: [...files, { path, base64: Buffer.from(text).toString('base64') }],
});

it('sends what the kata needs, and nothing else of the teacher’s', () => {
  const paths = [...fromSentKata({ files }, 'tiny').keys()];
  expect(paths).toEqual(expect.arrayContaining(['KATA.md', 'steps/kata.json', SET_UP]));
  expect(paths.join()).not.toMatch(/notes|\.env/);
});

it.each(listKatas().map(({ name }) => name))('can send %s', (name) => {
  expect(fromSentKata(toSentKata(findKata(name)), name).has('steps/kata.json')).toBe(true);
});

it.each([
  '../outside',
  '/outside',
  'package.json',
  'steps/../../outside',
  'steps/a\\..\\b',
  'steps/c:d',
  'steps//a',
  'steps/.git/config',
  'steps/node_modules/jest/index.js',
  'steps/nul.txt',
  'steps/a.',
  'steps/KATA.json',
  'steps/kata.json/a',
])('refuses a file at %s', (path) => {
  expect(() => fromSentKata(withFile(path), 'tiny')).toThrow(
    /nothing was written.*(no path|twice)/,
  );
});

it('refuses what is too large, no kata, or another kata', () => {
  expect(() => fromSentKata(withFile('steps/big', 'x'.repeat(11e6)), 'tiny')).toThrow('10 MB');
  expect(() => fromSentKata(withFile('steps/03-third/step.json', '{'), 'tiny')).toThrow(
    'not valid JSON',
  );
  expect(() => fromSentKata({ files }, 'other')).toThrow('it is tiny');
});
