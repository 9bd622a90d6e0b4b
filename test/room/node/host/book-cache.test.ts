import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { textAt, textFiles } from '../../../../src/common/files';
import { findKata } from '../../../../src/kata/node/catalogue';
import { BookCache } from '../../../../src/room/node/host/book-cache';
import { cleanUp, newFolder } from '../../../support/room';

afterEach(cleanUp);

let dir, kata, version;
const newCache = (katas = [kata]) => new BookCache(dir, katas, () => version);
const keep = (text, meanwhile = () => {}) =>
  newCache().buildAndKeep(kata, async () => {
    meanwhile();
    return textFiles({ 'tiny/index.html': text });
  });
const kept = () => {
  const pages = newCache().read(kata);
  return pages && textAt(pages, 'tiny/index.html');
};

beforeEach(async () => {
  const folder = newFolder();
  [dir, kata, version] = [join(folder, 'cache'), findKata(join(folder, 'tiny')), 'first'];
  await keep('First');
});

it('gives the next host what this one built', () => {
  expect(kept()).toBe('First');
});

it('gives nothing of another version, and keeps only the newest', async () => {
  version = 'second';
  expect(kept()).toBeUndefined();
  await keep('Second');
  expect([kept(), readdirSync(dir)]).toEqual(['Second', ['tiny.gz']]);
});

it('does not keep pages whose sources changed during the build', async () => {
  version = 'second';
  await keep('Mixed', () => (version = 'third'));
  expect(kept()).toBeUndefined();
  version = 'second';
  expect(kept()).toBeUndefined();
});

it.each([
  ['emptied', () => ''],
  ['cut short', (bytes) => bytes.subarray(0, -9)],
  ['changed in one byte', (bytes) => bytes.with(30, bytes[30] ^ 1)],
])('gives nothing from a file that was %s', (_, damage) => {
  const file = join(dir, 'tiny.gz');
  writeFileSync(file, damage(readFileSync(file)));
  expect(kept()).toBeUndefined();
});

it('removes a half-written file, and the pages of a kata that is no longer offered', async () => {
  appendFileSync(join(dir, 'wallet.gz'), 'Old');
  appendFileSync(join(dir, 'wallet.gz.draft'), 'Half');
  await keep('Second');
  expect(readdirSync(dir)).toEqual(['tiny.gz']);
});

it('still gives the pages when it cannot keep them', async () => {
  dir = join(dir, 'tiny.gz', 'no-folder');
  expect(textAt(await keep('Second'), 'tiny/index.html')).toBe('Second');
});
