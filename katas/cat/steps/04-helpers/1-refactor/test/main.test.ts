import { join } from 'node:path';
import { runCat } from './support/run-cat';

describe('the program', () => {
  it('prints a file and exits with 0', () => {
    expect(runCat(join(__dirname, 'assets', 'note.txt'))).toEqual({
      status: 0,
      stdout: 'Feed the cat.\nNo crème brûlée!\n',
      stderr: '',
    });
  });
});
