import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { remove } from '../../scripts/remove.js';
import { contents, folder } from '../support/folders';

it('removes folders and links, and nothing that a link leads to', () => {
  const dir = folder({ 'old/deep/file': '', 'kept/file': 'mine' });
  symlinkSync(join(dir, 'kept'), join(dir, 'old/link'), 'junction');
  symlinkSync(join(dir, 'gone'), join(dir, 'dangling'), 'junction');
  for (const name of ['old', 'dangling', 'never-there']) remove(join(dir, name));
  expect(readdirSync(dir)).toEqual(['kept']);
  expect(contents(dir, ['.'])).toEqual({ 'kept/file': 'mine' });
});
