import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

describe('the program', () => {
  it('prints a file and exits with 0', () => {
    const main = join(__dirname, '..', 'src', 'main.ts');
    const note = join(__dirname, 'assets', 'note.txt');

    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['--require', require.resolve('esbuild-register'), main, note],
      { encoding: 'utf8' },
    );

    expect(stderr).toBe('');
    expect(stdout).toBe('Feed the cat.\nNo crème brûlée!\n');
    expect(status).toBe(0);
  });
});
