import { runInNewContext } from 'node:vm';
import ts from 'typescript';
import { textAt, textFiles } from '../../src/common/files';
import { withProbes } from '../../src/runner/probes';

const probe = (texts) => withProbes({ dir: '.', files: textFiles(texts), packages: [] });
const probed = (code) => textAt(probe({ 'src/a.ts': code }).source.files, 'src/a.ts');

/** Runs a script, and gives what it passed to `say`. */
function saidBy(code, globals = {}) {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  const output = ts.transpileModule(code, { compilerOptions, reportDiagnostics: true });
  expect(output.diagnostics).toEqual([]);
  const said = [];
  runInNewContext(output.outputText, { ...globals, exports: {}, say: (it) => said.push(it) });
  return JSON.stringify(said);
}

it.each([
  ['labels', 'a: for (const i of [1, 2]) b: for (;;) { say(i); continue a; }', [1, 2]],
  [
    'else if',
    'for (const n of [1, 2, 3]) if (n < 2) say(0); else if (n < 3) say(n); else say(9);',
    [0, 2, 9],
  ],
  ['a dangling else', 'if (true) if (false) say(1); else say(2);', [2]],
  ['loops', 'let n = 0; do n++; while (n < 2); while (n < 4) n++; say(n);', [4]],
  ['a switch', 'switch (1) { case 1:say(1); case 2: say(2); break; default: say(3) }', [1, 2]],
  [
    'a derived constructor',
    'class A { a = 1 } class B extends A { c = 3; constructor(public b: number) { super(); } } say(new B(2));',
    [{ a: 1, b: 2, c: 3 }],
  ],
  ['an arrow that gives an object', 'say((() => ({ a: 1 }))());', [{ a: 1 }]],
  ['use strict', "function f() { 'use strict'\nreturn typeof this } say(f());", ['undefined']],
  [
    'nested arrows and ternaries',
    'const f = a => b => a ? b ? 1 : 2 : c => c; say([f(1)(0), f(0)(0)(3)])',
    [[2, 3]],
  ],
  ['no semicolons', 'let a = 1\nif (a) a++\nelse a--\n;[a].forEach(n => say(n))\nsay(3)', [2, 3]],
  ['no spaces', 'if(0)say(1);else(say)(2);if(1)say(0?3:4);say(5)', [2, 4, 5]],
  ['an await', 'const f = async () => await say(1); f();', [1]],
  ['wide characters', "say('é😀'); say(2);", ['é😀', 2]],
])('keeps the behaviour and the lines of %s', (_, code, said) => {
  const __reached = jest.fn();
  expect(saidBy(code)).toBe(JSON.stringify(said));
  expect(saidBy(probed(code))).toBe(JSON.stringify(said));
  expect(saidBy(probed(code), { __reached })).toBe(JSON.stringify(said));
  expect(__reached).toHaveBeenCalled();
  expect(probed(code).split('\n')).toHaveLength(code.split('\n').length);
});

it.each([
  ['a(); { b(); }', '#0;a(); { #1;b(); }'],
  ["'use strict'; a();", "'use strict'; #0;a();"],
  ['export const a = 1; export default a;', '#0;export const a = 1; #1;export default a;'],
  ['if (a) b(); else c();', '#0;if (a) {#1;b();} else {#2;c();}'],
  ['for (let i; ; ) a();', '#0;for (let i; ; ) {#1;a();}'],
  ['switch (a) { case 1: break; }', '#0;switch (a) { case 1: #1;break; }'],
  ['a(() => b ? c : d);', '#0;a(() => (#1,b ? (#2,c) : (#3,d)));'],
  ['class A { static { a(); } }', 'class A { static { #0;a(); } }'],
])('probes `%s`', (code, marked) => {
  expect(probed(code).replace(/globalThis\.__reached\?\.\((\d+)\)/g, '#$1')).toBe(marked);
});

it.each([
  ['src/a.ts', "import a from 'a'; export { a }; export * from 'b';"],
  ['src/a.ts', 'type A = 1; interface B {} export type C = A extends B ? 1 : 2;'],
  ['src/a.ts', 'function a() {} export class B {} export default function () {}'],
  ['src/a.ts', 'declare const a: 1; export declare const b: 1; declare global { var c: 1; }'],
  ['src/a.ts', 'a(); export const = ;'],
  ['src/a.d.ts', 'export const a = 1;'],
  ['src/a.txt', 'a();'],
  ['jest.config.js', 'module.exports = {};'],
])('leaves %s alone when it holds `%s`', (path, code) => {
  const { source, probes } = probe({ [path]: code });
  expect([textAt(source.files, path), probes]).toEqual([code, []]);
});

it('numbers probes by path and place, in whatever order the files were read', () => {
  const [a, b] = [{ 'src/a.ts': 'const f = () =>\n  1;' }, { 'src/b.js': '\n\nb();' }];
  expect(probe({ ...b, ...a })).toEqual(probe({ ...a, ...b }));
  expect(probe({ ...b, ...a }).probes).toEqual([
    { file: 'src/a.ts', line: 1, isInFunction: false },
    { file: 'src/a.ts', line: 2, isInFunction: true },
    { file: 'src/b.js', line: 3, isInFunction: false },
  ]);
});
