import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

describe('the program, on another file', () => {
  it('adds no newline to a file that ends without one', () => {
    const main = join(__dirname, '..', 'src', 'main.ts');
    const file = join(__dirname, 'assets', 'no-newline.txt');

    const { stdout } = spawnSync(
      process.execPath,
      ['--require', require.resolve('esbuild-register'), main, file],
      { encoding: 'utf8' },
    );

    expect(stdout).toBe('This file ends without a newline.');
  });
});
