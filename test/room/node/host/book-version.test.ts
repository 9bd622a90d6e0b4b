import { join } from 'node:path';
import { textFiles } from '../../../../src/common/files';
import { findKata } from '../../../../src/kata/node/catalogue';
import { writeFiles } from '../../../../src/node/disk';
import { versionOfPages } from '../../../../src/room/node/host/book-version';
import { cleanUp, newFolder } from '../../../support/room';

afterEach(cleanUp);

let dir;
const write = (texts) => writeFiles(dir, textFiles(texts));

function version({ others = [], seconds = undefined } = {}) {
  const kata = findKata(join(dir, 'tiny'));
  return versionOfPages(kata, [kata, ...others], seconds, join(dir, 'workbook'));
}

beforeEach(() => {
  dir = newFolder();
  write({
    'tiny/KATA.md': '![A plan](plan.svg)',
    'tiny/plan.svg': '<svg/>',
    'workbook/dist/cli/main.js': 'old',
  });
});

it.each([
  'tiny/KATA.md',
  'tiny/plan.svg',
  'tiny/package-lock.json',
  'tiny/steps/02-second/README.md',
  'tiny/steps/02-second/1-green/src/answer.ts',
  'tiny/steps/02-second/1-green/src/new.ts',
  'workbook/dist/cli/main.js',
  'workbook/package.json',
  'workbook/package-lock.json',
])('changes with %s', (path) => {
  const before = version();
  write({ [path]: 'new' });
  expect(version()).not.toBe(before);
});

it('changes with the time limit, and with the katas that a page may link to', () => {
  const versions = [version(), version({ seconds: 9 }), version({ others: [findKata('wallet')] })];
  expect(new Set(versions).size).toBe(3);
});

it("stays when the same build is written again, or the room's log grows beside the kata", () => {
  const before = version();
  write({ 'workbook/dist/cli/main.js': 'old', 'tiny/.kata-room/room.jsonl': '{}' });
  expect(version()).toBe(before);
});
