import { findKata } from '../../../src/kata/node/catalogue';
import { buildPractice } from '../../../src/book/node/practice/build';
import { game, IMPORT, says, SOURCE, TESTS } from '../../support/learner';
import { learnerOn } from '../../support/learner-in-webkit';
import { practiceBook } from '../../support/practice-page';
import { cleanUp, serveRoom } from '../../support/room';
import { describeWebKit, launchWebKit } from '../../support/webkit';

// Seven steps are some thirty runs, on a machine that may be busy.
jest.setTimeout(600_000);

const EXISTS = "test('exists', () => expect(new FizzBuzz()).toBeInstanceOf(FizzBuzz));\n";
const CALLS = "test('generates', () => expect(() => new FizzBuzz().generate()).not.toThrow());\n";
const COUNTS = `const TURNS = 100;
test('has a word for each turn', () => expect(new FizzBuzz().generate().length).toBe(TURNS));
`;
const WORD_AT = 'const wordAt = (turn: number) => new FizzBuzz().generate()[turn - 1];\n';
const turn = (n, word) =>
  `test('turn ${n} is ${word}', () => expect(wordAt(${n})).toBe('${word}'));\n`;
const gameOf = (word) => `const TURNS = 100;
export class FizzBuzz {
  generate(): string[] {
    return Array.from({ length: TURNS }, (_, index) => this.word(index + 1));
  }

  private word(turn: number): string {
    return ${word};
  }
}`;

/** Does steps 01 to 07, with a type error, a loop and a reload in the last. */
async function playToStep8(page) {
  const me = learnerOn(page);
  const finishStep = async () => {
    const step = (await me.text('#title')).slice(0, 7).toLowerCase();
    await me.press('Next');
    expect(await me.text('#notice')).toContain(`You finished ${step}`);
  };
  const cycle = async (tests, light, source) => {
    expect([tests, await me.run(TESTS, IMPORT + tests)]).toEqual([tests, light]);
    expect([source, await me.run(SOURCE, source)]).toEqual([source, 'green']);
    await finishStep();
  };

  await me.settled();
  await cycle(EXISTS, 'amber', 'export class FizzBuzz {}');
  await cycle(CALLS, 'amber', 'export class FizzBuzz { generate() {} }');
  await cycle(COUNTS, 'amber', gameOf("''"));
  let tests = COUNTS + WORD_AT;
  await cycle((tests += turn(1, '1')), 'red', gameOf("'1'"));
  await cycle((tests += turn(2, '2')), 'red', gameOf('String(turn)'));
  await cycle((tests += turn(98, '98')), 'green', gameOf('String(turn)'));

  expect(await me.run(TESTS, IMPORT + tests + turn(3, 'Fizz'))).toBe('red');
  expect(await me.text('.failure')).toMatch(/test.ts:8Expected: "Fizz"\s+Received: "3"$/);
  expect(await me.run(SOURCE, gameOf('turn'))).toBe('amber');
  expect(await me.text('.failure')).toMatch(/TS2322.*fizz-buzz.ts:8/);
  expect(await me.run(SOURCE, `while (Date.now());\n${gameOf("''")}`)).toBe('amber');
  expect(await me.text('.failure')).toContain('Stopped after 5 s');
  expect(await me.run(SOURCE, gameOf("turn === 3 ? 'Fizz' : String(turn)"))).toBe('green');

  const lights = await me.text('#strip');
  await page.reload();
  await me.settled();
  expect([await me.text('#strip'), await me.text('#light .light')]).toEqual([lights, 'green']);
  expect(await me.text('#source')).toContain("turn === 3 ? 'Fizz'");
  await finishStep();
  expect(await me.text('#title')).toMatch(/Step 08/);
  return me;
}

describeWebKit('in WebKit', () => {
  const book = practiceBook('fizzbuzz');
  let browser;
  beforeEach(async () => void (browser = await launchWebKit()));
  afterEach(() => browser?.close().finally(cleanUp));

  async function open(address) {
    const page = await browser.newPage();
    await page.setViewport({ width: 1366, height: 768 });
    await page.goto(address);
    return page;
  }

  it('takes a learner through steps 01 to 07 from disk', async () => {
    await playToStep8(await open(book.at('fizzbuzz')));
  });

  it('does so through a room, and the teacher sees it', async () => {
    const katas = [findKata('fizzbuzz')];
    const host = await serveRoom(undefined, { katas, practice: buildPractice(katas) });
    const page = await open(host.join);
    await page.type('#name', 'Ada & Bo');
    await page.click('#enter button');
    await learnerOn(page).sees('#seat', 'Ada & Bo');
    const me = await playToStep8(page);
    expect(await me.text('#seat')).toContain('Ada & Bo');

    const teachersPage = await open(host.coach);
    const teacher = learnerOn(teachersPage);
    await teacher.sees('.tile', /Ada & Bo.*step 08/);
    await teachersPage.click('.tile');
    await teacher.sees('dialog[open]', "turn === 3 ? 'Fizz'");
  });

  it('approves an inline snapshot, and tries mutants', async () => {
    const page = await open(`${book.at('fizzbuzz')}#step=7`);
    const me = learnerOn(page);
    await me.sees('#strip', 'G');
    expect(await me.run(SOURCE, game('String(n)'))).toBe('green');
    const snapshot =
      "it('starts', () => expect(new FizzBuzz().generate()[0]).toMatchInlineSnapshot());";
    expect(await me.run(TESTS, `${IMPORT}${says(2, '2')}\n${snapshot}`)).toBe('red');
    await me.press('Approve');
    await me.press('Close');
    await me.sees('#tests', 'toMatchInlineSnapshot(`"1"`)');
    await me.sees('#light', 'green');
    await me.press('Mutants');
    await me.sees('dialog[open]', /caught \d+ of \d+ mutants/);
  });
});
