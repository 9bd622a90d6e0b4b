// The page's keys. Those of the editor are the ones that VS Code has.

/** In the order in which `?` lists them. On a Mac, Cmd does for Ctrl. */
export const SHORTCUTS = {
  run: { does: 'Run the tests', keys: ['Ctrl+Enter', 'Ctrl+S'] },
  stop: { does: 'Stop the run', keys: ['Escape'] },
  next: { does: 'Next step', keys: ['Ctrl+Shift+Enter'] },
  hint: { does: 'Hint', keys: ['F1'] },
  task: { does: 'Go to the task', keys: ['Ctrl+1'] },
  tests: { does: 'Go to the tests', keys: ['Ctrl+2'] },
  source: { does: 'Go to the source', keys: ['Ctrl+3'] },
  result: { does: 'Go to the result', keys: ['Ctrl+4'] },
  refactor: { does: 'Quick fixes, extract, inline and move', keys: ['Ctrl+.'] },
  rename: { does: 'Rename', keys: ['F2'] },
  definition: { does: 'Go to the definition', keys: ['F12'] },
  format: { does: 'Format the file', keys: ['Alt+Shift+F'] },
  undo: { does: 'Take back an edit, or a whole refactoring', keys: ['Ctrl+Z'] },
  redo: { does: 'Make it again', keys: ['Ctrl+Shift+Z', 'Ctrl+Y'] },
  keys: { does: 'Show these keys, from outside an editor', keys: ['?'] },
};

export type ShortcutName = keyof typeof SHORTCUTS;

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

export function shortcutOf(press: KeyPress): ShortcutName | undefined {
  const names = Object.keys(SHORTCUTS) as ShortcutName[];
  return names.find((name) => SHORTCUTS[name].keys.includes(spell(press)));
}

/** For `aria-keyshortcuts`. */
export function ariaKeys(name: ShortcutName): string {
  const spellings = SHORTCUTS[name].keys.flatMap((keys) =>
    ['Control', 'Meta'].map((modifier) => keys.replace('Ctrl', modifier)),
  );
  return [...new Set(spellings)].join(' ');
}

/** As this machine's keyboard has them. */
export function keyLabel(keys: string): string {
  return /Mac|iP/.test(navigator.platform) ? keys.replace('Ctrl', '⌘').replace('Alt', '⌥') : keys;
}

/** AltGr, with which some keyboards type ś or @, comes as Ctrl and Alt together, and is no shortcut. */
function spell({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyPress): string {
  // A French keyboard's digits, and a Mac's letters with Alt, type something else.
  const isByPlace = (code.startsWith('Digit') && !shiftKey) || (code.startsWith('Key') && altKey);
  const name = isByPlace ? code.slice(-1) : key.length === 1 ? key.toUpperCase() : key;
  // Which signs need Shift depends on the keyboard.
  const isShifted = shiftKey && /^\w/.test(name);
  const held = [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', isShifted && 'Shift'];
  return [...held.filter(Boolean), name].join('+');
}
