// The practice page, used through the one thing that all three drivers have: a script in the page.
import { eventually } from './commands';

export function learnerIn(page) {
  const text = (selector: string): Promise<string> =>
    page.evaluate((it) => document.querySelector(it)?.textContent ?? '', selector);
  const sees = (selector: string, pattern: RegExp | string) =>
    eventually(async () => expect(await text(selector)).toMatch(pattern));
  const settled = () => sees('#result[aria-busy=false]', 'Run');
  const press = async (name: string) => {
    await eventually(async () =>
      expect([name, await page.evaluate(clickButton, name)]).toEqual([name, true]),
    );
    await settled();
  };
  const insert = (code: string) =>
    page.evaluate((it) => document.execCommand('insertText', false, it), code);
  const select = async (path: string, wanted: string) => {
    await press(path);
    await eventually(async () =>
      expect([wanted, await page.evaluate(selectText, wanted)]).toEqual([wanted, wanted]),
    );
  };
  const key = (press: KeyboardEventInit) => page.evaluate(pressKey, press);
  const untilDone = () => eventually(async () => expect(await text('#dialog')).toBe(''));
  return {
    text,
    sees,
    settled,
    press,
    select,
    key,
    async write(path: string, code: string) {
      await press(path);
      await key({
        key: 'a',
        ctrlKey: process.platform !== 'darwin',
        metaKey: process.platform === 'darwin',
      });
      await insert(code);
    },
    async run() {
      await press('Run');
      return text('#light .light');
    },
    async refactor(title: string) {
      await press('Refactor');
      await press(title);
    },
    /** For the question that a refactoring asks. */
    async answer(name: string) {
      await sees('#dialog label', /./);
      await insert(name);
      await press('OK');
      await untilDone();
    },
  };
}

function clickButton(name: string): boolean {
  const within = document.querySelector('dialog[open]') ?? document;
  const buttons = [...within.querySelectorAll('button')];
  const button = buttons.find((it) => it.textContent.replace(/ (Ctrl|⌘) ↵/, '') === name);
  button?.click();
  return button !== undefined;
}

function pressKey(press: KeyboardEventInit): void {
  document.activeElement.dispatchEvent(
    new KeyboardEvent('keydown', { ...press, bubbles: true, cancelable: true }),
  );
}

/** In the editor that has the keyboard. Returns what is selected then. */
function selectText(wanted: string): string {
  const lines = [...document.activeElement.querySelectorAll('.cm-line')];
  const line = lines.find((it) => it.textContent.includes(wanted));
  if (!line) return '';
  const placeOf = (offset: number): [Node, number] => {
    const texts = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
    let node = texts.nextNode();
    for (; offset > node.textContent.length; node = texts.nextNode())
      offset -= node.textContent.length;
    return [node, offset];
  };
  const start = line.textContent.indexOf(wanted);
  getSelection().setBaseAndExtent(...placeOf(start), ...placeOf(start + wanted.length));
  document.dispatchEvent(new Event('selectionchange'));
  return String(getSelection());
}
