// A page that cannot work says why, and shows no light.
import { findKata } from '../../../src/kata/node/catalogue';
import { buildPractice } from '../../../src/book/node/practice/build';
import { read, write } from '../../support/folders';
import { TESTS } from '../../support/learner';
import { practiceBook, useBrowser, visit, visitor } from '../../support/practice-page';
import { cleanUp, serveRoom } from '../../support/room';

const PASSES = { [TESTS]: "it('a', () => expect(1).toBe(1));" };
const TOO_OLD = /too old[^]*Safari 16\.4, Firefox 115, or Chrome or Edge 110[^]*Update/;
const newContext = useBrowser();
afterEach(cleanUp);

async function browserWith(initScript: string) {
  const context = await newContext();
  await context.addInitScript(initScript);
  return context;
}

it('gives the light with no AbortSignal.any', async () => {
  const context = await browserWith('delete AbortSignal.any');
  const me = await visit(context, practiceBook('fizzbuzz').at('fizzbuzz'));
  expect(await me.run(PASSES)).toBe('green');
});

it.each([
  ['toSorted', 'delete Array.prototype.toSorted'],
  [
    'lookbehind',
    `RegExp = new Proxy(RegExp, {
      construct: (Real, given) => new Real(given[0] === '(?<=a)' ? '(' : given[0], given[1]),
    })`,
  ],
])('tells a browser with no %s that it is too old, on each page', async (_, initScript) => {
  const katas = [findKata('fizzbuzz')];
  const host = await serveRoom(undefined, { katas, practice: buildPractice(katas) });
  const me = visitor(await (await browserWith(initScript)).newPage());
  const practice = new URL('/book/fizzbuzz/practise.html', host.join).href;
  for (const address of [practice, host.join, host.coach]) {
    await me.page.goto(address);
    expect(await me.text('body')).toMatch(TOO_OLD);
    expect(await me.page.getByRole('button').count()).toBe(0);
  }
});

it("says that the page's script did not load", async () => {
  const book = practiceBook('fizzbuzz');
  write(book.dir, { 'practise.js': null });
  const me = visitor(await (await newContext()).newPage());
  await me.page.goto(book.at('fizzbuzz'));
  expect(await me.text('body')).toMatch(/^This page did not start[^]*reload/);
});

it.each([
  ['jest', '', /Jest did not run \(.*broken.*newer browser/],
  ['jest', '#step=7', /Jest did not run \(.*broken.*newer browser/],
  ['language', '#step=7', /(TypeScript|type checker) did not run \(.*broken/],
])('names the cause when the worker "%s" fails at "%s"', async (name, link, cause) => {
  const book = practiceBook('fizzbuzz');
  const script = `worker-${name}.js`;
  const broken = read(book.dir, script).replace('(function (packed) {', "$&throw Error('broken');");
  write(book.dir, { [script]: broken });
  const me = await visit(await newContext(), book.at('fizzbuzz') + link);
  await me.run(PASSES);
  expect(await me.text('#light')).toMatch(/^not run$/i);
  expect(await me.text('#findings')).toMatch(cause);
  expect(await me.text('main')).not.toMatch(/starting/i);
});
