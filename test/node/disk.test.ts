import fs from 'node:fs';
import { join, posix, win32 } from 'node:path';
import { ancestors, isInside, replaceFile, withSlashes } from '../../src/node/disk';
import { folder, read } from '../support/folders';

afterEach(() => jest.restoreAllMocks());

const failure = (code) => () => {
  throw Object.assign(new Error(code), { code });
};

it.each([
  ['C:\\kata', 'C:\\kata', true],
  ['C:\\kata', 'c:/KATA/src', true],
  ['C:\\kata', 'C:\\kata\\..src', true],
  ['C:\\kata', 'C:\\kata-2', false],
  ['C:\\kata', 'C:\\', false],
  ['C:\\kata', 'D:\\kata\\src', false],
  ['\\\\host\\share\\kata', '\\\\host\\share\\kata\\src', true],
  ['\\\\host\\share\\kata', 'C:\\kata', false],
])('on Windows, %s holds %s: %s', (dir, path, expected) => {
  expect(isInside(dir, path, win32)).toBe(expected);
});

it('lists the folders above, up to a drive or a share', () => {
  expect(ancestors('C:\\a\\b', win32)).toEqual(['C:\\a\\b', 'C:\\a', 'C:\\']);
  expect(ancestors('\\\\host\\share\\a', win32)).toEqual([
    '\\\\host\\share\\a',
    '\\\\host\\share\\',
  ]);
});

it('turns a backslash into a slash only where it parts folders', () => {
  expect([withSlashes('a\\b', win32), withSlashes('a\\b', posix)]).toEqual(['a/b', 'a\\b']);
});

it('replaces a file that is open for a moment', () => {
  const dir = folder({ a: 'old' });
  jest.spyOn(fs, 'renameSync').mockImplementationOnce(failure('EPERM'));
  replaceFile(join(dir, 'a'), 'new');
  expect(read(dir, 'a')).toBe('new');
});

it('reports why a write failed, even if its draft cannot be removed', () => {
  const dir = folder();
  jest.spyOn(fs, 'renameSync').mockImplementation(failure('ENOSPC'));
  jest.spyOn(fs, 'unlinkSync').mockImplementation(failure('EIO'));
  expect(() => replaceFile(join(dir, 'a'), 'new')).toThrow('ENOSPC');
});
