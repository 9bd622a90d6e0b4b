// Makes the worker's globals those of a test on Node. The browser's own go: its storage, its network,
// and the line to the page. Those of Node that a page cannot match are refused by name.
import { builtin, nodeBuiltin } from 'globals';
import { adaptFetchClasses, FETCH_CLASSES } from './fetch-classes';
import { nodeObjects } from './node-objects';
import { markOpaqueObjects } from './opaque-objects';
import { refuse } from './stop';
import { timers } from './timers';

/** These are the same as on Node, and start nothing that could fail unseen. */
const SHARED = [
  ...['URL', 'URLSearchParams', 'TextEncoder', 'TextDecoder', 'atob', 'btoa', 'structuredClone'],
  ...['AbortController', 'AbortSignal', 'DOMException', 'CustomEvent', 'Event', 'EventTarget'],
  ...['queueMicrotask', 'Temporal', 'DisposableStack', 'AsyncDisposableStack', 'SuppressedError'],
  ...FETCH_CLASSES,
];

export function replaceGlobals(): void {
  adaptFetchClasses();
  markOpaqueObjects();
  const ours = { ...timers, ...nodeObjects(), global: globalThis, console: undefined };
  const kept = [...Object.keys(builtin), ...SHARED].filter((name) =>
    Object.hasOwn(globalThis, name),
  );
  const values = Object.fromEntries(kept.map((name) => [name, Reflect.get(globalThis, name)]));
  // A browser keeps some of these on the global's prototypes, beside its own.
  Object.assign(values, { atob, btoa, structuredClone, queueMicrotask }, ours);

  for (
    let scope = globalThis;
    scope !== EventTarget.prototype;
    scope = Object.getPrototypeOf(scope)
  )
    for (const name of Object.getOwnPropertyNames(scope))
      if (!(name in builtin) && name !== 'EventTarget') Reflect.deleteProperty(scope, name);
  // A shared name that this browser lacks stays undefined, as on an older Node: libraries test for it.
  for (const name of Object.keys(nodeBuiltin))
    if (!(name in builtin) && !SHARED.includes(name)) defineRefused(name);
  for (const [name, value] of Object.entries(values)) if (!(name in builtin)) define(name, value);
  // Fake timers look for the first. The others are the global's as an EventTarget.
  for (const name of ['Performance', 'addEventListener', 'dispatchEvent']) define(name, undefined);
  Object.assign(AbortSignal, { timeout: () => refuse('AbortSignal.timeout') });
}

function define(name: string, value: unknown): void {
  Reflect.defineProperty(globalThis, name, { value, writable: true, configurable: true });
}

/** A test may still put a fake of its own there. */
function defineRefused(name: string): void {
  Reflect.defineProperty(globalThis, name, {
    get: () => refuse(name),
    set: (value) => define(name, value),
    configurable: true,
  });
}
