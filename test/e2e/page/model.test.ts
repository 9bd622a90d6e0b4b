import { listSavedStates } from '../../../src/workspace/moves/saved-states';
import { fromZip } from '../../../src/workspace/browser/from-zip';
import { expectNothingLost, pick } from '../../contracts/nothing-lost';
import { game, SOURCE } from '../../support/learner';
import { practiceBook, useBrowser, visit } from '../../support/practice-page';

const book = practiceBook('fizzbuzz');
const PAGE = book.at('fizzbuzz');
const newContext = useBrowser();

async function learnerOnPage() {
  const context = await newContext();
  const me = await visit(context, `${PAGE}#step=7`);
  const { page } = me;
  const dialog = page.locator('#dialog');
  const tabs = () => page.locator('.tabs button').allTextContents();
  const notes = async () => (await tabs()).filter((path) => path.endsWith('.md'));
  const pressAny = async (buttons, choice) => {
    const all = await dialog.getByRole('button', { name: buttons }).all();
    await (all.length > 0 ? pick(all, choice) : me.button('Close')).click();
    await me.settled();
  };
  const restore = async (buttons, choice) => {
    await me.press('History');
    await pressAny(/^State/, choice);
    await pressAny(buttons, choice);
  };
  const fromSteps = async (buttons, choice) => {
    await page.locator('#steps').click();
    await pressAny(buttons, choice);
  };

  return {
    /** Each tab is opened and read. A tab may be offered for a file that is not there. */
    async screen() {
      const shown = await page.evaluate(() =>
        [...document.querySelectorAll<HTMLElement>('.tabs button')].map((tab) => {
          const path = tab.textContent;
          tab.click();
          const lines = document.querySelectorAll(`[aria-label="${path}"] .cm-line`);
          return [path, [...lines].map((line) => line.textContent).join('\n')];
        }),
      );
      const files = Object.fromEntries(shown.filter(([, text]) => text !== ''));
      return { step: await me.text('#title'), lights: await me.lights(), files };
    },
    async savedTrees() {
      const { history, state } = await fromZip(new Blob([await me.download()]));
      const states = listSavedStates(history.entries(state.head));
      return states.map(({ commit }) => history.tree(commit));
    },
    async type(choice, text) {
      const path = pick([SOURCE, ...(await notes())], choice);
      await me.write({ [path]: `${game(pick(['String(n)', "''"], choice))} // ${text}` });
    },
    async add(_, text) {
      await me.nameFile('Name of a new file', `${text}.md`);
      await page.keyboard.insertText(text);
    },
    async rename(choice, text) {
      const path = pick(await notes(), choice);
      if (path) await me.nameFile(`New name for ${path}`, `${text}.md`);
    },
    async remove(choice) {
      const path = pick(await notes(), choice);
      if (path) await me.removeFile(path);
    },
    run: () => me.run(),
    goTo: (choice) => fromSteps(/^0[4-7] /, choice),
    skip: () => fromSteps(/^Skip this step/, 0),
    revert: () => me.press('Back to green'),
    undo: () => me.press('Undo'),
    restore: (choice) => restore('Restore this state', choice),
    restoreFile: (choice) => restore(/^Restore only|which this state lacks/, choice),
    restart: () => me.reload(),
    async otherTab(choice) {
      await (await visit(context, PAGE + pick(['', '#mode=open'], choice))).page.close();
      await Promise.all([page.waitForEvent('load'), me.button('Carry on here').click()]);
      await me.settled();
    },
  };
}

it('loses nothing on the page', async () => {
  await expectNothingLost(await learnerOnPage(), { seed: 1, acts: 70 });
}, 600_000);
