import fs from 'node:fs';
import { join } from 'node:path';
import { textFiles } from '../../../src/common/files';
import { toTree } from '../../../src/common/tree';
import { replaceWork } from '../../../src/workspace/node/replace-work';
import { onPosix } from '../../support/commands';
import { contents, folder, write } from '../../support/folders';

const FROM = { 'src/changed.ts': 'old', 'src/deep/removed.ts': 'old' };
const TO = { 'src/changed.ts': 'new', 'src/added.ts': 'new' };
const CALLS = ['renameSync', 'linkSync', 'copyFileSync', 'unlinkSync', 'rmdirSync', 'mkdirSync'];

const tree = (texts) => toTree(textFiles(texts));
const replace = (dir) => replaceWork(dir, tree(FROM), tree(TO));
const files = (dir) => contents(dir, ['.']);

const SAVES = {
  'by rename': (dir, path, text) => {
    write(dir, { [`${path}.tmp`]: text });
    fs.renameSync(join(dir, `${path}.tmp`), join(dir, path));
  },
  'in place': (dir, path, text) => write(dir, { [path]: text }),
};

afterEach(() => jest.restoreAllMocks());

/** Replaces the files, and calls `before` with the number of each change to the disk. */
function replaceWatched(dir, before, hasLinks = true) {
  let [calls, isBusy] = [0, false];
  for (const name of CALLS) {
    const real = fs[name];
    jest.spyOn(fs, name as 'linkSync').mockImplementation((...args) => {
      if (!isBusy) {
        isBusy = true;
        try {
          before(calls++);
        } finally {
          isBusy = false;
        }
      }
      if (name === 'linkSync' && !hasLinks) throw Object.assign(new Error(), { code: 'ENOTSUP' });
      return real(...args);
    });
  }
  try {
    replace(dir);
  } finally {
    jest.restoreAllMocks();
  }
  return calls;
}

function moments(hasLinks = true) {
  const dir = folder(FROM);
  const calls = replaceWatched(dir, () => {}, hasLinks);
  expect(files(dir)).toEqual(TO);
  return [...Array(calls).keys()];
}

function killAt(dir, moment) {
  const kill = (now) => {
    if (now >= moment) throw new Error('killed');
  };
  try {
    replaceWatched(dir, kill);
  } catch (error) {
    expect(error.message).toBe('killed');
  }
}

describe.each(Object.keys({ ...FROM, ...TO }))('a save of %s', (path) => {
  describe.each(Object.keys(SAVES))('%s', (how) => {
    it.each([true, false])('stays, whenever it comes (hard links: %s)', (hasLinks) => {
      for (const moment of moments(hasLinks)) {
        const dir = folder(FROM);
        replaceWatched(dir, (now) => now === moment && SAVES[how](dir, path, 'late'), hasLinks);
        expect([moment, files(dir)]).toEqual([moment, { ...TO, [path]: 'late' }]);
      }
    });

    it('stays when it comes between a kill and the next command', () => {
      for (const moment of moments()) {
        const dir = folder(FROM);
        killAt(dir, moment);
        SAVES[how](dir, path, 'late');
        replace(dir);
        expect([moment, files(dir)]).toEqual([moment, { ...TO, [path]: 'late' }]);
      }
    });
  });
});

it('finishes after a kill at any moment', () => {
  for (const moment of moments()) {
    const dir = folder(FROM);
    killAt(dir, moment);
    replace(dir);
    expect([moment, files(dir)]).toEqual([moment, TO]);
  }
});

it('keeps a late save beside the file, when a later one has taken its name', () => {
  const dir = folder({ 'src/.kata-aside/changed.ts': 'late', 'src/changed.ts': 'later' });
  replace(dir);
  expect(files(dir)).toEqual({
    ...TO,
    'src/changed.ts': 'later',
    'src/changed.ts.saved-1': 'late',
  });
});

onPosix('changes nothing behind a link that has taken the place of a folder', () => {
  const [dir, outside] = [folder({ 'src/changed.ts': 'old' }), folder({ 'removed.ts': 'old' })];
  fs.symlinkSync(outside, join(dir, 'src/deep'));
  replace(dir);
  expect(files(outside)).toEqual({ 'removed.ts': 'old' });
});
