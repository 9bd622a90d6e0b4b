import { join } from 'node:path';
import { writeNewKata } from '../../src/authoring/node/new-kata';
import { folder, read, write } from './folders';

export const [ONE, TWO] = ['steps/01-greet-by-name', 'steps/02-greet-a-stranger'];

/** The kata of `kata new`, with edits: new contents, or a function of the old. */
export function smallKata(edits = {}) {
  const dir = join(folder(), 'greetings');
  writeNewKata(dir);
  for (const [path, edit] of Object.entries(edits)) {
    write(dir, { [path]: typeof edit === 'function' ? edit(read(dir, path)) : edit });
  }
  return dir;
}

export const replacing = (from, to) => (text) => text.replace(from, to);
export const adding = (more) => (text) => text + more;
export const setting = (fields) => (text) => ({ ...JSON.parse(text), ...fields });
