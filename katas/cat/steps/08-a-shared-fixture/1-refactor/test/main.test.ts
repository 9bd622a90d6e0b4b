import { asset } from './support/asset';
import { runCat } from './support/run-cat';

describe('the program', () => {
  it('prints a file and exits with 0', () => {
    expect(runCat(asset('note.txt'))).toEqual({
      status: 0,
      stdout: 'Feed the cat.\nNo crème brûlée!\n',
      stderr: '',
    });
  });

  it('reports a missing file and exits with 1', () => {
    expect(runCat('missing.txt')).toEqual({
      status: 1,
      stdout: '',
      stderr: 'cat: missing.txt: no such file\n',
    });
  });
});
