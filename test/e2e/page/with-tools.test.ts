// Two whole katas in each engine, with the editor's quick fixes, refactorings and traces on the way.
import { textAt } from '../../../src/common/files';
import { phaseFiles } from '../../../src/kata/changes';
import { findKata } from '../../../src/kata/node/catalogue';
import { describeEngines } from '../../support/engines';
import { SOURCE, TESTS } from '../../support/learner';
import { learnerIn } from '../../support/learner-in-any-engine';
import { practiceBook } from '../../support/practice-page';
import { CALLS, COUNTS, CYCLES, EXISTS, game, IMPORT } from './fizzbuzz-route';

jest.setTimeout(600_000);

const book = practiceBook('fizzbuzz', 'legacy-stats');
const REPORT = 'src/pay-report.ts';

async function finishStep(me) {
  const step = (await me.text('#title')).slice(0, 7).toLowerCase();
  await me.press('Next');
  expect(await me.text('#notice')).toContain(`You finished ${step}`);
}

async function playFizzBuzz(me) {
  const createWith = async (tests, fix, stub) => {
    await me.write(TESTS, tests);
    expect(await me.run()).toBe('amber');
    await me.refactor(fix);
    await me.sees('#source', stub);
    expect(await me.run()).toBe('green');
    await finishStep(me);
  };
  const cycle = async (tests, light, source) => {
    await me.write(TESTS, IMPORT + tests);
    expect([tests, await me.run()]).toEqual([tests, light]);
    await me.write(SOURCE, source);
    expect([source, await me.run()]).toEqual([source, 'green']);
  };

  await createWith(EXISTS, `Create class FizzBuzz in ${SOURCE}`, 'export class FizzBuzz {}');
  await createWith(IMPORT + CALLS, 'Create method generate in class FizzBuzz', 'generate() {}');
  let tests = COUNTS;
  await cycle(tests, 'amber', game("''"));
  for (const [test, light, source] of CYCLES) {
    await finishStep(me);
    await cycle((tests += test), light, source);
  }

  await me.select(SOURCE, 'word(turn');
  await me.key({ key: 'F2' });
  await me.answer('wordFor');
  await me.select(SOURCE, 'index + 1');
  await me.refactor('Extract to function at the top of the file');
  await me.answer('turnAt');
  await me.sees('#source', 'this.wordFor(turnAt(index))');
  expect(await me.run()).toBe('green');
  await me.press('takes rules');
  await me.sees('#values', /turn = 1, 2, 3/);
  await finishStep(me);
}

/** What the learner does with the tools before they type the rest of a phase, by its step and name. */
const WITH_TOOLS = {
  async '1 1-green'(me, path) {
    await me.write(
      path,
      `import { PayReport } from '../src/pay-report';\nit('a',()=>expect(new PayReport().toJson([],1,1)).toMatchInlineSnapshot())`,
    );
    await me.press('Format');
    await me.sees('#tests', 'toJson([], 1, 1)');
    expect(await me.run()).toBe('red');
    await me.press('Approve the snapshot');
    await me.press('Close');
  },
  async '3 2-green'(me) {
    await me.press('test/pay-report.test.ts');
    await me.refactor('Create method compute in class PayReport');
    await me.sees('#source', 'compute(value: Person[], value2: number, value3: number) {}');
    expect(await me.run()).toBe('red');
  },
  async '5 2-refactor'(me) {
    await me.select(REPORT, 'd / ');
    await me.key({ key: 'ArrowLeft' });
    await me.refactor('Inline variable');
    await me.sees('#source', '- startSalary) / (');
    await me.select(REPORT, 'this.averageAge(people) - startAge');
    await me.refactor("Extract to method in class 'PayReport'");
    await me.answer('yearsAtWork');
    expect(await me.run()).toBe('green');
  },
  async '7 2-green'(me) {
    await me.press('test/pay-stats.test.ts');
    await me.refactor('Create class PayStats in src/pay-stats.ts');
    await me.sees('#source', 'constructor(value: Person[]) {}');
  },
  async '8 2-refactor'(me) {
    await me.select(REPORT, 'Figures {');
    await me.refactor('Move Figures to another file');
    await me.answer('figures');
    await me.sees('#source', "from './figures'");
    expect(await me.run()).toBe('green');
  },
};

async function playLegacyStats(me) {
  let before = new Map();
  for (const step of findKata('legacy-stats').steps) {
    for (const phase of step.phases) {
      await WITH_TOOLS[`${step.number} ${phase.name}`]?.(me, phase.file);
      const files = phaseFiles(phase);
      const changed = [...files.keys()].filter((it) => textAt(files, it) !== textAt(before, it));
      for (const path of changed) await me.write(path, textAt(files, path));
      expect([phase.task, (await me.run()) === 'green']).toEqual([
        phase.task,
        phase.kind !== 'red',
      ]);
      before = new Map(files);
    }
    await finishStep(me);
  }
}

describeEngines((launch) => {
  let browser;
  beforeAll(async () => void (browser = await launch()));
  afterAll(() => browser?.close());

  it.each([
    ['fizzbuzz', playFizzBuzz],
    ['legacy-stats', playLegacyStats],
  ])('finishes %s', async (kata, play) => {
    const page = await browser.newPage();
    await page.setViewport?.({ width: 1366, height: 768 });
    await page.goto(book.at(kata));
    const me = learnerIn(page);
    await me.settled();
    await play(me);
    expect(await me.text('#task')).toContain('You have finished the kata');
  });
});
