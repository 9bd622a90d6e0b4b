import { seriousAxeFindings } from '../../support/browser';
import { game, IMPORT, says, SOURCE, TESTS } from '../../support/learner';
import { practiceBook, useBrowser, visit } from '../../support/practice-page';

const book = practiceBook('fizzbuzz');
const newContext = useBrowser();
const RED = { [TESTS]: IMPORT + says(1, '1') + says(3, 'Fizz') };
const GREEN = { [SOURCE]: game("n === 3 ? 'Fizz' : String(n)") };

const atStep7 = async () => visit(await newContext(), `${book.at('fizzbuzz')}#step=7`);

it('undoes the rename that was just made, and no move before it', async () => {
  const me = await atStep7();
  await me.removeFile(SOURCE);
  await me.nameFile('Name of a new file', 'a.ts');
  await me.nameFile('Name of a new file', 'b.ts');
  await me.page.keyboard.insertText('// b');
  await me.nameFile('New name for src/b.ts', 'c.ts');
  await me.sees('#last-move', 'renaming src/b.ts to src/c.ts');
  await me.press('Undo');
  expect(await me.text('#notice')).toContain('Undo took back renaming src/b.ts to src/c.ts.');
  await me.press('Undo');
  expect([await me.text('#notice'), await me.text('#last-move')]).toEqual([
    expect.stringContaining('There is nothing to undo'),
    '',
  ]);
  await me.press('src/b.ts');
  expect([await me.text('#source-tabs'), await me.code('src/b.ts')]).toEqual([
    'src/a.ts\nsrc/b.ts',
    '// b',
  ]);
});

it('stays at its step when Undo follows a slip of typing', async () => {
  const me = await atStep7();
  await me.run(RED);
  await me.press('Back to green');
  await me.run(RED);
  await me.run(GREEN);
  await me.press('Next');
  expect(await me.text('#last-move')).toBe('Undo takes back finishing step 07');
  await me.write({ [SOURCE]: '// a slip' });
  expect(await me.text('#last-move')).toBe('');
  await me.press('Undo');
  expect(await me.text('#notice')).toMatch(/since finishing step 07.*changed nothing.*Ctrl\+Z/);
  expect([await me.text('#title'), await me.code(SOURCE)]).toEqual([
    expect.stringContaining('Step 08'),
    '// a slip',
  ]);
});

it('lists every state, shows its diff, and restores one file of it or all', async () => {
  const me = await atStep7();
  const choose = async (name) => {
    await me.press('History');
    await me.page.locator('#dialog').getByRole('button', { name }).click();
  };
  await me.run(RED);
  await me.run(GREEN);
  const green = await me.code(SOURCE);
  await me.press('Next');
  await me.write({ [SOURCE]: '// never run', [TESTS]: '// nor this' });
  await me.press('History');
  expect(await me.text('#dialog')).toMatch(/State 3\s.*\d:\d\d.*\s+step 07\s+red\s+a run/i);
  expect(await seriousAxeFindings(me.page)).toEqual([]);
  await me.press('Close');

  await choose(/^State 3 /);
  expect(await me.text('#dialog del >> nth=0')).toContain('// never run');
  expect(await seriousAxeFindings(me.page)).toEqual([]);
  await me.press(`Restore only ${TESTS}`);
  expect([await me.code(TESTS), await me.code(SOURCE)]).toEqual([RED[TESTS], '// never run']);

  await choose(/^State 4 /);
  await me.press('Restore this state');
  expect([await me.light(), await me.code(SOURCE)]).toEqual(['green', green]);
  expect(await me.text('#notice')).toContain('You were at step 08, and are now at step 07.');

  await choose(/your edits before restoring test/);
  await me.press('Restore this state');
  await me.reload();
  expect([await me.text('#title'), await me.code(TESTS)]).toEqual([
    expect.stringContaining('Step 08'),
    '// nor this',
  ]);
});
