import { game, IMPORT, says, SOURCE, TESTS } from '../../support/learner';
import { practiceBook, useBrowser, visit } from '../../support/practice-page';

const book = practiceBook('fizzbuzz', 'legacy-stats', 'cat');
const newContext = useBrowser();
const open = async (hash = '', name = 'fizzbuzz') =>
  visit(await newContext(), book.at(name) + hash);
const RED = { [TESTS]: IMPORT + says(1, '1') + says(3, 'Fizz') };
const GREEN = { [SOURCE]: game("n === 3 ? 'Fizz' : String(n)") };

async function atStep7() {
  const me = await open('#step=7');
  await me.sees('#title', /Step 07/);
  await me.settled();
  return me;
}

it('runs on the button and on its keys, and never by itself', async () => {
  const me = await atStep7();
  await me.write(RED);
  await me.press('Hint');
  await me.sees('#notice', /Hint 1 of 3/);
  await me.reload();
  expect([await me.lights(), await me.text('#doing')]).toEqual(['G', 'Edited since']);

  await me.editor(TESTS).press('Control+s');
  expect([await me.light(), await me.text('.due')]).toEqual(['red', 'Make it pass']);
  await me.write(GREEN);
  await me.editor(SOURCE).press('Meta+Enter');
  expect([await me.light(), await me.lights()]).toEqual(['green', 'GRG']);
  expect((await me.code(SOURCE)).split('\n')).toHaveLength(3);
});

it('holds a step that is not done, skips it, and compares', async () => {
  const me = await atStep7();
  await me.press('Next');
  expect(await me.text('#notice')).toMatch(/Not yet\s+None of your right tests/);
  await me.press('Skip this step');
  expect(await me.text('#title')).toMatch(/Step 08/);
  await me.press('Compare with ours');
  await me.sees('#dialog', /end of step 07[^]*Fizz/);
});

it('goes back to green and to a step, and undo takes each back', async () => {
  const me = await atStep7();
  await me.run(RED);
  await me.press('Back to green');
  expect(await me.light()).toBe('green');
  await me.press('Undo');
  await me.write({ [SOURCE]: '// never run' });
  await me.press('Step 7 of 14');
  await me.press('13 A dictionary of rules');
  expect(await me.text('#lists')).toMatch(/Goals[^]*table of rules/i);
  await me.press('Undo');
  expect([await me.code(TESTS), await me.code(SOURCE)]).toEqual([RED[TESTS], '// never run']);
});

it('shows the third hint, the test list, a past light, the mutants and the review', async () => {
  const me = await atStep7();
  for (let hint = 0; hint < 3; hint++) await me.press('Hint');
  await me.sees('#dialog', /Hint 3 of 3[^]*Fizz/);
  await me.press('Close');
  await me.run({ [TESTS]: `${RED[TESTS]}it.todo('says Buzz');` });
  expect(await me.text('#lists')).toContain('says Buzz');
  await me.run(GREEN);

  await me.press('3: green');
  await me.sees('#dialog ins >> nth=0', /generate/);
  await me.press('Earlier');
  await me.sees('#dialog', /Light 2 of 3[^]*Expected: "Fizz"[^]*What changed/);
  await me.press('Close');
  await me.press('Mutants');
  await me.sees('#dialog', /caught \d+ of \d+ mutants[^]*length: 101/);
  await me.press('Close');
  await me.press('Review');
  await me.sees('#dialog', /test-first/);
  expect(String(await me.download('Save as a page'))).toMatch(/<style>[^]*test-first/);
});

it('approves a snapshot that the learner has seen, and no other', async () => {
  const me = await open('', 'legacy-stats');
  const path = await me.page.locator('#tests [role=textbox]').getAttribute('aria-label');
  const test = (value) => ({ [path]: `it('a', () => expect(${value}).toMatchInlineSnapshot());` });
  await me.run(test(41));
  await me.write(test(42));
  await me.press('Approve the snapshot');
  expect(await me.code(path)).toBe(test(42)[path]);
  await me.run();
  await me.press('Approve the snapshot');
  await me.press('Close');
  expect([await me.light(), await me.code(path)]).toEqual([
    'green',
    expect.stringContaining('(`42`)'),
  ]);
});

it('offers a linked step to someone who has work, and names a step that is not there', async () => {
  const me = await open();
  await me.write({ [TESTS]: '// mine' });
  await me.page.goto(`${book.at('fizzbuzz')}#step=7`);
  await me.press('Stay where I am');
  expect([await me.text('#title'), await me.code(TESTS)]).toEqual([
    'Step 01: Define the class',
    '// mine',
  ]);
  await me.page.goto(`${book.at('fizzbuzz')}#step=77`);
  await me.sees('#notice', /step "77".*has 14 steps/);
});

it('has free practice beside the kata', async () => {
  const me = await atStep7();
  await me.press('More');
  await me.page.getByRole('button', { name: /^Free practice/ }).click();
  await me.sees('#title', /Free practice/);
  expect(await me.run({ 'test/kata.test.ts': "it('a', () => expect(1).toBe(2));" })).toBe('red');
  await me.press('More');
  await me.page.getByRole('button', { name: /^Attempt 1: step 07/ }).click();
  await me.sees('#title', /Step 07/);
  expect([await me.light(), await me.lights()]).toEqual(['green', 'G']);
});

it('stays alive through a loop, and names what it cannot run', async () => {
  const me = await atStep7();
  await me.write({ [TESTS]: "it('spins', () => { for (;;) console.log('flood'); });" });
  await me.button('Run').click();
  await me.write({ [SOURCE]: '// typed meanwhile' });
  expect(await me.light()).toBe('amber');
  expect(await me.text('#findings')).toMatch(/Stopped after 5 s, in the test "spins"/);
  expect(await me.text('#findings')).not.toContain('--timeout');
  const reads = "import { readFileSync } from 'node:fs';\nit('a', () => void readFileSync('a'));";
  expect(await me.run({ [TESTS]: reads })).toBe('amber');
  expect(await me.text('#findings')).toContain('node:fs');
  expect(await me.run({ ...RED, ...GREEN })).toBe('green');
});

it('sends a kata that needs Node to the terminal', async () => {
  const page = await (await newContext()).newPage();
  await page.goto(book.at('cat'));
  expect(await page.innerText('main')).toMatch(/needs Node[^]*node:fs[^]*npm start -- --kata cat/);
});
