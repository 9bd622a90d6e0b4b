import { textAt } from '../../../src/common/files';
import { readStep } from '../../../src/kata/contents';
import { findKata } from '../../../src/kata/node/catalogue';
import { practiceBook, useBrowser, visit } from '../../support/practice-page';

const book = practiceBook('bowling', 'fizzbuzz');
const newContext = useBrowser();
const [SOURCE, TESTS] = ['src/game.ts', 'test/game.test.ts'];

async function open(name, hash) {
  const [context, loaded] = [await newContext(), []];
  context.on('request', (request) => loaded.push(request.url().replace(/.*\//, '')));
  return { me: await visit(context, book.at(name) + hash), loaded };
}

it('gives the smallest game that is scored wrongly', async () => {
  const { tests, source } = readStep(findKata('bowling').steps.at(-1));
  const wrong = textAt(source.files, SOURCE).replace(
    'return total;',
    'return total + Number(this.rolls[18] === 8);',
  );
  const { me } = await open('bowling', '#mode=open');
  expect(await me.run({ [TESTS]: textAt(tests.files, TESTS), [SOURCE]: wrong })).toBe('green');
  await me.sees(
    '#task',
    /For the game of 18 gutter balls, then \[8, 0\], your code gives 9, and the rules give 8\. Write that test\./,
  );
});

it('loads fast-check only when a file names it', async () => {
  const { me, loaded } = await open('fizzbuzz', '');
  const path = 'test/fizz-buzz.test.ts';
  await me.run({ [path]: "it('a', () => expect(1).toBe(1));" });
  expect(loaded).not.toContain('worker-fast-check.js');

  const property = 'fc.assert(fc.property(fc.nat(), (n) => n >= 0))';
  const test = `import fc from 'fast-check'; it('a', () => ${property});`;
  expect(await me.run({ [path]: test })).toBe('green');
  expect(loaded).toContain('worker-fast-check.js');
  expect(await me.text('main')).not.toContain('no assertion');
});
