// What the pages name, and can do without. Read each use before you add to these lists.

const STACK_HOOKS = [
  'javascript.builtins.Error.captureStackTrace',
  'javascript.builtins.Error.stackTraceLimit',
];

/** Signals use it only as a key, and work as well when that is undefined. */
const SIGNALS_KEY = 'javascript.builtins.Symbol.dispose';

/** A library tests for each of these before it uses it, unless a comment says otherwise. */
export const NOT_NEEDED_IN_BUNDLE: Record<string, string[]> = {
  'practise.js': [
    SIGNALS_KEY,
    'api.EditContext',
    'api.IdleDeadline.timeRemaining',
    'api.Scheduling.isInputPending',
    'api.Selection.getComposedRanges',
    'api.TextFormatUpdateEvent.getTextFormats',
    'api.URL.canParse_static',
    'api.Window.cancelIdleCallback',
    'api.Window.requestIdleCallback',
    'javascript.builtins.Error.captureStackTrace',
    'javascript.builtins.Intl.Segmenter',
    'javascript.builtins.Uint8Array.fromHex',
    'javascript.builtins.Uint8Array.toHex',
  ],
  'book.js': [SIGNALS_KEY],
  'room.js': [SIGNALS_KEY],
  // Our stacks.ts supplies the hooks.
  'worker-jest.js': [...STACK_HOOKS, 'javascript.builtins.Error.isError'],
  'worker-language.js': ['javascript.builtins.Error.captureStackTrace'],
  'worker-mutants.js': STACK_HOOKS,
};

/** A browser that lacks these shows its usual scroll bar, or breaks a printed page after a heading. */
export const NOT_NEEDED_IN_STYLES = [
  'css.properties.break-after.avoid',
  'css.properties.scrollbar-width',
];
