import { textFiles } from '../../../src/common/files';
import { candidatesOf, toProject } from '../../../src/runner/project';
import { describeEngines } from '../../support/engines';
import { pageRunner } from '../../support/page-runner';

const [TEST, SOURCE] = ['test/a.test.ts', 'src/f.ts'];
const projectOf = (source, tests = "it('a', async () => void (await f(2)));") =>
  toProject(
    '.',
    candidatesOf(
      textFiles({ [SOURCE]: source, [TEST]: `import { f } from '../src/f';\n${tests}` }),
    ),
    [],
  );

/** As `line: name = values`, for the source. */
const valuesIn = ({ lines }) =>
  lines.flatMap(({ line, variables }) =>
    variables.map(({ name, values }) => `${line}: ${name} = ${values.join(' ')}`),
  );
const linesIn = ({ lines }) => lines.filter(({ file }) => file === SOURCE).map(({ line }) => line);

describeEngines((launch) => {
  const page = pageRunner(launch);
  const trace = (project, testIndex = 0) => page.trace(project, { file: TEST, testIndex });

  it.each([
    ['export const f = (n) =>\n n * 2;', ['1: n = 2', '2: returns = 4']],
    [
      'export function f(n) {\nlet sum = 0;\nfor (let i = 0; i < n; i++)\nsum += 5;\n}',
      ['1: n = 2', '2: sum = 0', '3: i = 0 1 2', '4: sum = 5 10'],
    ],
    [
      "export function f() {\nall: for (const [k, v] of new Map([[1, 'a']]))\ncontinue all;\n}",
      ['2: k = 1', "2: v = 'a'"],
    ],
    [
      'export function f() {\nconst list = [];\nlist.push(1);\nreturn list;\n}',
      ['2: list = []', '4: returns = [ 1 ]'],
    ],
    [
      'class A {}\nclass B extends A {\nconstructor(private n) {\nsuper();\nthis.n++;\n}\n}\nexport const f = async (n) => await new B(n);',
      ['8: n = 2', '8: returns = B { n: 3 }', '3: n = 2', '5: this.n = 3'],
    ],
    [
      'export let n = 0;\nexport function f(this: void) {\nconst g = () => {};\n[n = 7] = [];\nreturn g.name + n;\n}',
      ['4: [n = 7] = []', "5: returns = 'g7'"],
    ],
    [
      'export function f() {\nreturn 1;\n}\nexport const where = () => import.meta.url;',
      ['2: returns = 1'],
    ],
  ])('gives the values in %j', async (source, values) => {
    expect(valuesIn(await trace(projectOf(source))).sort()).toEqual(values.sort());
  });

  it('gives the lines and the logs of the chosen test alone, though two have its name', async () => {
    const source =
      'export function f(n) {\nconsole.log(n);\nif (n > 1)\nreturn 1;\nelse\nreturn 0;\n}';
    const project = projectOf(source, "it.each([1, 2])('a', (n) => void f(n));");
    const [first, second] = [await trace(project, 0), await trace(project, 1)];
    expect([linesIn(first), linesIn(second)]).toEqual([
      [1, 2, 3, 6],
      [1, 2, 3, 4],
    ]);
    expect(second.logs).toEqual([{ file: SOURCE, line: 2, text: '2' }]);
    const { logs } = await page.run(project, { types: false, seconds: 30 });
    expect(logs.map(({ line, text }) => [line, text])).toEqual([
      [2, '1'],
      [2, '2'],
    ]);
  });

  it('still hoists a mock', async () => {
    const tests = "it('a', () => void f());\njest.mock('../src/f');";
    expect(linesIn(await trace(projectOf('export const f = () => 1;', tests)))).toEqual([]);
  });

  it('keeps the first hundred values, and counts the rest', async () => {
    const { lines } = await trace(
      projectOf('export function f() {\nfor (let i = 1; i < 500; i++);\n}'),
    );
    const [{ values, count }] = lines.find(({ file }) => file === SOURCE).variables;
    expect([values.length, values.at(-1), count]).toEqual([100, '100', 500]);
  });

  it.each([
    ['round a loop that ends', 'while (true)\nfor (let i = 0; i < 9999; i++);', 2],
    ['inside a loop that ends', 'for (const i of [1, 2])\ndo {} while (i);', 3],
    ['nowhere', 'for (const i of [1, 2]);', undefined],
  ])('finds an endless loop %s', async (_, code, line) => {
    const { endlessLoop } = await page.trace(projectOf(`export function f() {\n${code}\n}`), {});
    expect(endlessLoop).toEqual(line && { file: SOURCE, line });
  });
});
