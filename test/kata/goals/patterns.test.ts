import * as v from 'valibot';
import { textFiles } from '../../../src/common/files';
import { Code } from '../../../src/kata/goals/code';
import { countAlike, findMatches } from '../../../src/kata/goals/patterns';
import { factSchema } from '../../../src/kata/goals/schema';

const codeOf = (text, other = '') => new Code(textFiles({ 'src/a.ts': text, 'src/b.ts': other }));
const find = (pattern, code, start = '') =>
  findMatches(v.parse(factSchema, { ...pattern, most: 0 }), { code, start: codeOf(start) });

it.each([
  [{ calls: 'send' }, 'send(); mailer.send(); mailer?.send!(); sender(); x = send;', 3],
  [{ calls: 'send' }, "import { send as post } from './b'; post();", 1],
  [{ calls: 'send' }, 'const { send: post } = mailer, go = post; go();', 1],
  [{ calls: ['split', '/^match/'] }, 'a.split(); a.matchAll(); a.unmatched();', 2],
  [{ calls: 'say' }, 'class A { #say() {} b() { this.#say(); } }', 1],
  [{ constructs: 'Wallet' }, "import { Wallet as W } from './b'; new W(); new all.Wallet; W();", 2],
  [{ uses: 'age' }, "p.age; const { age } = p; get('age'); x = { age: 1 }; let y: P['age'];", 3],
  [{ uses: 'say' }, "import { say as s } from './b';", 0],
  [
    { named: '/strike/i' },
    'const isStrike = 1; function strikeBonus() {} class A { strike() {} }',
    3,
  ],
  [{ named: '/strike/i' }, '// strike\nstrike();', 0],
  [{ literal: 10 }, "a = 10 + 1e1; b = '10'; let c: 10;", 2],
  [{ literal: '/Hello/' }, "a = 'Hello'; b = `Hello, ${a}`; import './Hello';", 2],
  [{ value: 3 }, 'const A = 3, B = 4; n === A; n === B; f(3);', 3],
  [{ literal: '/e/' }, 'a = true;', 0],
  [{ operator: ['%', '+'] }, 'a % b; a += 1; a++; +a; a - b;', 3],
  [{ is: 'sum' }, "a + b; a += b; a + 1; 'x' + a; a += 1;", 2],
  [{ is: 'branch' }, 'if (a) b; a ? b : c; switch (a) { case 1: default: }', 3],
  [{ is: 'loop' }, 'for (;;); for (a of b); while (a); a.forEach(b); a.map(b);', 4],
  [{ is: 'function' }, 'function a() {} const b = () => 1; class C { d() {} e = () => 1 }', 4],
  [{ is: 'function' }, 'a.map((b) => b); x = { c() {}, d: () => 1 };', 2],
  [{ is: 'test' }, "it('a', f); test.only('b', f); it.each([1])('c', f); it.todo('d');", 3],
  [{ is: 'table' }, "it.each([1])('a', f); describe.each`a`('b', f); it('c', f);", 2],
  [{ is: 'table' }, "for (a of b) it('a', f); b.forEach(() => test('b', f)); for (;;);", 2],
  [{ is: 'constant' }, 'const A = 10, B = 6 * A, c = x + 10, d = x === 10; f({ length: 9 });', 2],
  [{ is: 'constant' }, 'enum A { B = 1 } class C { d = 1 } const e = { f: 1 } as const;', 3],
  [{ literal: 10, outside: { is: 'constant' } }, 'const A = 10; const b = x + 10;', 1],
  [{ is: 'function', not: { named: 'a' } }, 'function a() {} function b() {}', 1],
  [{ anyOf: [{ is: 'throw' }, { calls: 'fail' }] }, 'fail(); throw a;', 2],
  [{ select: 'YieldExpression' }, 'function* a() { yield 1; }', 1],
])('finds %j in %s', (pattern, text, amount) => {
  expect(find(pattern, codeOf(text))).toHaveLength(amount);
});

describe('a function holds its callbacks, and not the functions that it declares', () => {
  it.each([
    ['function a() { b.map(() => send()); }', 1],
    ['function a() { function b() { send(); } }', 0],
    ['function a() { const b = () => send(); }', 0],
    ['function a() {} send();', 0],
  ])('in %s', (text, amount) => {
    const [a, send, code] = [{ is: 'function', named: 'a' }, { calls: 'send' }, codeOf(text)];
    expect(find({ ...a, with: send }, code)).toHaveLength(amount);
    expect(find({ ...a, without: send }, code)).toHaveLength(1 - amount);
    expect(find({ ...send, inside: a }, code)).toHaveLength(amount);
    expect(find({ ...send, outside: a }, code)).toHaveLength(1 - amount);
  });
});

it('wants each pattern of a list', () => {
  const code = codeOf('function a() { b(); } function c() { b(); d(); }');
  expect(find({ is: 'function', with: [{ calls: 'b' }, { calls: 'd' }] }, code)).toHaveLength(1);
});

it('tells an added function from one that the step began with', () => {
  const code = codeOf('function a() {} const b = () => 1;');
  expect(find({ is: 'function', added: true }, code, 'class X { a() {} }')).toHaveLength(1);
});

it.each([
  [{ constructs: 'W' }, 'new W(50); new W( 50 ); new W(20); new W();', '', 2],
  [{ constructs: 'W' }, 'const A = 25 * 2; new W(A); new W(B); new W(50);', 'const B = 50;', 3],
  [{ constructs: 'W' }, '{ const a = 1; new W(a); } { const a = 2; new W(a); }', '', 1],
  [{ is: 'literal' }, `a('x', "x", 1);`, '', 2],
  [{ is: 'statement' }, 'a(1); b();', 'a(1)', 2],
  [{ is: 'loop' }, 'a();', '', 0],
])('counts the most of %j that are alike in %s', (pattern, text, other, amount) => {
  const code = codeOf(text, other);
  expect(countAlike(find(pattern, code), code)).toBe(amount);
});

it.each([
  [{ most: 1 }, 'expected something to look for'],
  [{ calls: 'a' }, 'expected "most" or "least"'],
  [{ calls: '/(/', most: 1 }, 'expected a name, or a regular expression'],
  [{ is: 'loop', with: {}, most: 1 }, 'expected something to look for'],
])('refuses the fact %j', (fact, message) => {
  expect(JSON.stringify(v.safeParse(factSchema, fact).issues?.map((it) => it.message))).toContain(
    JSON.stringify(message).slice(1, -1),
  );
});
