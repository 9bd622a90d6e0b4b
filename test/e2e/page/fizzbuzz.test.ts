import { SOURCE, TESTS } from '../../support/learner';
import { practiceBook, serveBook, useBrowser, visit } from '../../support/practice-page';
import { CALLS, COUNTS, CYCLES, EXISTS, game, IMPORT } from './fizzbuzz-route';

const book = practiceBook('fizzbuzz');
const newContext = useBrowser();

async function play(address, isOurs, cycles) {
  const context = await newContext();
  const fetched = [];
  context.on('request', (request) => fetched.push(request.url()));
  const me = await visit(context, address);
  const cycle = async (tests, light, source) => {
    const step = await me.text('#title');
    expect([step, await me.run({ [TESTS]: IMPORT + tests })]).toEqual([step, light]);
    expect([step, await me.run({ [SOURCE]: source })]).toEqual([step, 'green']);
    await me.press('Next');
    expect(await me.text('#notice')).toContain(`You finished ${step.slice(0, 7).toLowerCase()}`);
  };

  await cycle(EXISTS, 'amber', 'export class FizzBuzz {}');
  await cycle(CALLS, 'amber', 'export class FizzBuzz { generate() {} }');
  await cycle(COUNTS, 'amber', game("''"));
  let tests = COUNTS;
  for (const [test, light, source] of cycles) await cycle((tests += test), light, source);

  const isFinished = (await me.text('#task')).includes('You have finished the kata');
  expect(isFinished).toBe(cycles === CYCLES);
  expect(await me.text('main')).not.toMatch(/`|in the watch|kata (diff|review|list)/);
  expect(fetched.filter((url) => !isOurs(url) && !/^(blob|data):/.test(url))).toEqual([]);
}

it('takes a learner through all of FizzBuzz from disk', () =>
  play(book.at('fizzbuzz'), (url) => url.startsWith('file:'), CYCLES));

it('takes them through the first steps from a static server, under a path', async () => {
  const { base, close } = await serveBook(book.dir);
  await play(`${base}fizzbuzz/practise.html`, (url) => url.startsWith(base), []).finally(close);
});
