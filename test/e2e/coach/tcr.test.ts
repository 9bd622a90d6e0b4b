import { join } from 'node:path';
import { kata, kataJson } from '../../support/commands';
import { folder, read, write } from '../../support/folders';

const SOURCE = 'src/double.ts';
const double = (body) => `export const double = (n: number): number => ${body};\r\n`;

it('keeps a stub, takes a failing try back on check alone, and gives it back on undo', () => {
  const top = folder();
  const dir = join(top, 'workspace');
  expect(kataJson(['start', '--free', '--with', 'tcr'], top).constraints).toEqual(['tcr']);
  write(dir, {
    'test/double.test.ts': `import { double } from '../src/double';
      it('doubles', () => expect(double(3)).toBe(6));`,
    [SOURCE]: double('n'),
  });
  expect(kataJson(['check'], top)).toMatchObject({ verdict: { light: 'red' } });

  write(dir, { [SOURCE]: double('n * n'), 'src/more.ts': 'export {};' });
  kata(['status'], top);
  expect(read(dir, SOURCE)).toBe(double('n * n'));
  expect(kataJson(['check'], top).said.join(' ')).toMatch(/Received: 9.*Removed: src\/more\.ts/);
  expect(read(dir, SOURCE)).toBe(double('n'));

  kata(['undo'], top);
  kata(['check'], top);
  expect([read(dir, SOURCE), read(dir, 'src/more.ts')]).toEqual([double('n * n'), 'export {};']);
  expect(kataJson(['start', '--with', 'none'], top).constraints).toEqual([]);
});
