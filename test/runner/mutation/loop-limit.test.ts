import { runInNewContext } from 'node:vm';
import { limitLoops } from '../../../src/runner/mutation/loop-limit';

it.each([
  'for (;;);',
  'while (true) continue;',
  'do {} while (true)',
  'outer: for (;;) for (;;) continue outer;',
  'const all = [1]; for (const one of all) all.push(one)',
])('stops %s', (code) => {
  expect(() => runInNewContext(limitLoops(code, 10))).toThrow('Too many laps.');
});

it('lets loops make as many laps as the limit', () => {
  const code = 'let sum = 0; for (const n of [1, 2]) while (sum < n) sum++; sum';
  expect(runInNewContext(limitLoops(code, 4))).toBe(2);
  expect(() => runInNewContext(limitLoops(code, 3))).toThrow('Too many laps.');
});

it.each(['const one: number = 1;', 'while ('])('leaves %j as it is', (code) => {
  expect(limitLoops(code, 10)).toBe(code);
});
