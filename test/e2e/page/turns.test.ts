import { IMPORT, TESTS } from '../../support/learner';
import { practiceBook, useBrowser, visit } from '../../support/practice-page';

const book = practiceBook('fizzbuzz');
const newContext = useBrowser();

it('says whose turn it is at one machine with no room, under ping-pong and on a timer', async () => {
  const context = await newContext();
  await context.clock.install();
  const me = await visit(context, book.at('fizzbuzz'));
  await me.press('Constraints');
  await me.page.getByLabel('ping-pong').check();
  await me.editor('People').fill('Ann');
  await me.editor('People').press('Enter');
  await me.sees('#dialog', /turns are for 2 to 8 people/);
  await me.editor('People').fill('Ann, <b>Bo, Cy');
  await me.page.getByLabel('Pass it on').focus();
  await me.page.getByLabel('Pass it on').selectOption('1');
  await me.press('Close');
  await me.sees('#keyboard', /Ann has the keyboard\. <b>Bo is next\.\s+\d:\d\d left/);

  await me.run({ [TESTS]: `${IMPORT}it('exists', () => expect(new FizzBuzz()).toBeDefined());` });
  await me.sees('#driver', /^<b>Bo has/);
  await context.clock.runFor(61_000);
  await me.sees('#driver', /^Cy has/);
  await me.reload();
  await me.press('Pass the keyboard');
  await me.sees('#driver', /^Ann has/);
});
