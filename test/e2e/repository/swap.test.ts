import { kata, kataJson } from '../../support/commands';
import { folder, read, write } from '../../support/folders';
import { cloneOf, pull } from '../../support/pair';

const source = (value) => ({ 'src/one.ts': `export const one: number = ${value};\n` });

it("lets tcr take back the learner's own failing change, and not one that a pull brought", () => {
  const dir = folder();
  kata(['start', '--free', '--with', 'tcr', '--workspace', dir]);
  write(dir, {
    ...source(1),
    'test/one.test.ts': "import { one } from '../src/one';\nit('is', () => expect(one).toBe(1));",
  });
  kata(['check'], dir);
  const clone = cloneOf(dir);
  expect(kataJson(['review'], clone).runs).toMatchObject([{ subject: 'swap', light: 'green' }]);
  write(clone, source(2));
  pull({ dir }, { dir: clone });
  kata(['check'], dir);
  expect(read(dir, 'src/one.ts')).toContain('= 2');
  write(dir, source(3));
  kata(['check'], dir);
  expect(read(dir, 'src/one.ts')).toContain('= 2');
});
