// Each patch of Node's or Jest's insides, seen from a test. An upgrade that undoes one fails here.
// The code cache has a file of its own, and old Jests and manual mocks are in runner/own-config.
import { run, runTest } from '../../../support/runner';

/** Prints what an expression gives in the child itself, outside Jest's sandbox. */
async function inChild(expression) {
  const code = JSON.stringify(expression);
  const { output } = await runTest(
    `it('a', () => console.log(Buffer.constructor('return ' + ${code})()));`,
  );
  return output.trim();
}

it('turns off the AsyncLocalStorage of each run', async () => {
  // Before Node 24, each one that is on marks every new promise.
  const marks = 'Object.getOwnPropertySymbols(Promise.resolve()).length';
  const first = await inChild(marks);
  expect(first).toMatch(/^\d+$/);
  expect([await inChild(marks), await inChild(marks)]).toEqual([first, first]);
});

it('keeps its child after a run that changed nothing', async () => {
  expect(await inChild('process.pid')).toBe(await inChild('process.pid'));
});

it("gives the runtime's imports to our subclass", async () => {
  const { problems } = await run({ 'a.test.js': "require('node:test');" });
  expect(problems[0].message).toContain("Jest never sees the tests of 'node:test'");
});

it('lifts jest.mock above the imports', async () => {
  const verdict = await run({
    'src/one.ts': 'export const one = 1;',
    'test/a.test.ts': `import { one } from '../src/one';
      jest.mock('../src/one', () => ({ one: 2 }));
      it('a', () => expect(one).toBe(2));`,
  });
  expect(verdict.light).toBe('green');
});

it('finds the line of each kind of test from a shortened stack', async () => {
  const { tests } = await runTest(`type Lost = 'in the transpiled file';
    it('passes', () => {});
    it.each([1])('is one of a table', () => {});
    it.skip('is skipped', () => {});
    it.todo('is to do');
    describe('a block', () => it('fails', () => expect(1).toBe(2)) as void);`);
  expect(tests.map(({ line }) => line)).toEqual([2, 3, 4, 5, 6]);
});

it('keeps the message that Jest puts on the stack of a failed test', async () => {
  const { tests } = await runTest("it('a', (done) => done('not this'));");
  expect(tests[0].message).toContain('not this');
});
