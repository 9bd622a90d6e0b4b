import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { removeFile, removeFolder, removeIfEmpty } from '../../src/node/remove';
import { folder } from '../support/folders';

it('removes a folder with all that it holds, but not what its links point to', () => {
  const [dir, outside] = [folder({ 'a/b/é.txt': '' }), folder({ 'kept.txt': '' })];
  symlinkSync(outside, join(dir, 'a/b/link'), 'junction');
  symlinkSync(outside, join(dir, 'link'), 'junction');
  removeFolder(join(dir, 'a'));
  removeFolder(join(dir, 'link'));
  expect([readdirSync(dir), readdirSync(outside)]).toEqual([[], ['kept.txt']]);
});

it.each([removeFile, removeFolder])('%p removes a link that leads nowhere', (remove) => {
  const dir = folder();
  symlinkSync(join(dir, 'gone'), join(dir, 'link'), 'junction');
  remove(join(dir, 'link'));
  expect(readdirSync(dir)).toEqual([]);
});

it.each([removeFile, removeFolder, removeIfEmpty])('%p accepts what is gone already', (remove) => {
  expect(() => remove(join(folder(), 'gone/too'))).not.toThrow();
});

it('leaves a folder that is not empty', () => {
  const dir = folder({ 'full/a.txt': '', 'empty/a.txt': '' });
  removeFile(join(dir, 'empty/a.txt'));
  ['full', 'empty'].forEach((name) => removeIfEmpty(join(dir, name)));
  expect(readdirSync(dir)).toEqual(['full']);
});
