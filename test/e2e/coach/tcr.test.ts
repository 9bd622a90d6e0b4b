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

it('says so when only the source of a renaming has gone back', () => {
  const top = folder();
  const testOf = (name) => ({
    'test/double.test.ts': `import { ${name} } from '../src/double'; it('doubles', () => expect(${name}(3)).toBe(6));`,
  });
  kata(['start', '--free', '--with', 'tcr'], top);
  write(join(top, 'workspace'), { ...testOf('double'), [SOURCE]: double('n * 2') });
  kata(['check'], top);
  const renamed = double('n * 3').replace('double', 'twice');
  write(join(top, 'workspace'), { ...testOf('twice'), [SOURCE]: renamed });
  expect(kataJson(['check'], top).said.join(' ')).toContain(
    'use a name that went with that change',
  );
});
