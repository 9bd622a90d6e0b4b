import { posix, win32 } from 'node:path';
import { runFilePattern } from '../../../src/runner/node/run-pattern';

describe.each([
  ['Windows', win32, 'C:\\Users\\Zoé (2)\\Temp\\kata-Ab1'],
  ['POSIX', posix, '/tmp/kata-Ab1'],
])('on %s', (_, path, scratchDir) => {
  it.each([
    ['run-1/test/a.test.ts', true],
    ['run-12/_/src/a.mjs', true],
    ['run-1/src/a.json', false],
    ['../workbook/dist/environment.js', false],
  ])('transpiles %s: %s', (file, isTranspiled) => {
    const pattern = new RegExp(runFilePattern(scratchDir, path));
    expect(pattern.test(path.join(scratchDir, file))).toBe(isTranspiled);
  });
});
