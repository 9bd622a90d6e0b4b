import { kata, kataJson } from '../support/commands';
import { folder } from '../support/folders';

const project = (source, assertion) =>
  folder({
    'src/f.ts': source,
    'test/f.test.ts': `import { f } from '../src/f';\nit('works', () => { ${assertion} });`,
  });

const SIGN = `export function f(n: number): string {
  if (n < 0) {
    return 'minus';
  }
  return n > 9 ? 'many' : 'few';
}`;

describe('coverage', () => {
  const dir = project(SIGN, "expect(f(1)).toBe('few');");

  it('counts lines and branches', () => {
    expect(kataJson(['test', dir, '--coverage']).coverage).toMatchObject({
      lines: { covered: 2, total: 3 },
      branches: { covered: 2, total: 4 },
      files: [
        { file: 'src/f.ts', uncoveredLines: [3], uncoveredBranches: [{ line: 2 }, { line: 5 }] },
      ],
    });
  });

  it('shows the gaps in the source', () => {
    const { stdout } = kata(['test', dir, '--coverage']);
    expect(stdout).toContain("3 |     return 'minus';  ← never run");
    expect(stdout).toContain('2 |   if (n < 0) {  ← the condition is never true');
  });
});

describe('mutate', () => {
  it('shows each survivor as a diff, changed numbers among them', () => {
    const dir = project(
      'export const f = (n: number): boolean => n > 9;',
      'expect([f(1), f(99)]).toEqual([false, true]);',
    );
    const { status, killed, survived } = kataJson(['mutate', dir]);
    expect(survived).toMatchObject([
      { file: 'src/f.ts', line: 1, replacement: 'n >= 9' },
      { replacement: '10' },
    ]);
    expect([status, killed]).toEqual([1, 4]);
    expect(kata(['mutate', dir]).stdout).toMatch(/src\/f.ts:1 survived\n-.* n > 9;\n\+.* n > 10;/);
  });

  it('counts a mutant that loops as caught', () => {
    const dir = project(
      'export function f(n: number): number {\n  while (n) n--;\n  return n;\n}',
      'expect(f(2)).toBe(0);',
    );
    const { status, caught, survived } = kataJson(['mutate', dir]);
    expect(caught.map(({ replacement }) => replacement)).toContain('n++');
    expect([status, survived]).toEqual([0, []]);
  });

  it('refuses tests that are not green', () => {
    expect(kata(['mutate', '7:red'])).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('until the tests are green'),
    });
  });
});
