import { runCat } from '../test/support/run-cat';

describe('the program, on another missing file', () => {
  it('names the path as it was given', () => {
    expect(runCat('nowhere/lost.md').stderr).toBe('cat: nowhere/lost.md: no such file\n');
  });
});
