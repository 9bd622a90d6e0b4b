import { join } from 'node:path';
import { cat } from '../src/cat';

describe('cat, on other paths', () => {
  it('adds no newline to a file that ends without one', () => {
    const file = join(__dirname, 'assets', 'no-newline.txt');

    expect(cat([file]).stdout).toBe('This file ends without a newline.');
  });

  it('names a missing path as it was given', () => {
    expect(cat(['nowhere/lost.md']).stderr).toBe('cat: nowhere/lost.md: no such file\n');
  });
});
