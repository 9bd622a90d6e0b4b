// Gives every error a stack as on Node: its message, then the learner's own files and lines.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { type Compiled, wholePath } from '../../protocol';
import { isJavaScriptCore } from '../engine';
import { current } from './current';
import { inV8Words } from './wording';

/** evaluate.ts gives each script this name. */
const FRAME = /kata-script-(\d+):(\d+):(\d+)/g;
/** A matcher that catches an error of the engine's before we do quotes these in its own message. */
const RAW_FRAME = /\n.*@(blob:|data:text\/javascript|\[native code\]).*/g;

const ERROR_CLASSES = [
  Error,
  AggregateError,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
];

const maps = new WeakMap<Compiled, TraceMap>();
const rewritten = new WeakSet<object>();

export function rewriteStacks(): void {
  Error.stackTraceLimit = 100;
  Error.prepareStackTrace = (error, frames) => toStack(error, frames.join('\n'));
  if (new Error().stack!.startsWith('Error: ')) return;

  // Only V8 has that hook. The stacks of other engines also lack the message.
  const NativeError = Error;
  const framesOf = nativeFramesOf(Error.prototype);
  Error.captureStackTrace = (target) => {
    const frames = framesOf(new NativeError());
    defineStack(target, () => frames);
  };
  if (isJavaScriptCore()) return ERROR_CLASSES.forEach(rewriteOnConstruction);
  for (const { prototype } of [Error, DOMException])
    defineStack(prototype, nativeFramesOf(prototype));
}

/** Firefox reads a stack through a getter on the prototype. */
function nativeFramesOf(prototype: object): (error: Error) => string {
  const inherited = Object.getOwnPropertyDescriptor(prototype, 'stack');
  return (error) => inherited?.get!.call(error) ?? error.stack;
}

/** JavaScriptCore calls no constructor for an error of its own, so each is rewritten once it is caught. */
export function rewriteEngineError(error: unknown): void {
  if (!isJavaScriptCore() || !(error instanceof Error) || typeof error.message !== 'string') return;
  const isEngines = !rewritten.has(error);
  const message = isEngines ? inV8Words(error.message) : error.message.replace(RAW_FRAME, '');
  if (message !== error.message) Reflect.defineProperty(error, 'message', { value: message });
  if (isEngines) rewriteOwnStack(error);
}

/** In JavaScriptCore each error has a `stack` of its own, so a getter on the prototype would not do. */
function rewriteOnConstruction(native: (typeof ERROR_CLASSES)[number]): void {
  const errorClass = new Proxy(native, {
    apply: (target, _, given) => rewriteOwnStack(Reflect.construct(target, given)),
    construct: (target, given, subclass) =>
      rewriteOwnStack(Reflect.construct(target, given, subclass)),
  });
  native.prototype.constructor = errorClass;
  Reflect.set(globalThis, native.name, errorClass);
}

function rewriteOwnStack(error: Error): Error {
  const { stack = '' } = error;
  // A subclass may have a use for these names.
  for (const name of ['line', 'column', 'sourceURL']) Reflect.deleteProperty(error, name);
  defineStack(error, () => stack);
  return error;
}

function defineStack(target: object, framesOf: (error: Error) => string): void {
  Reflect.defineProperty(target, 'stack', {
    configurable: true,
    get(this: Error) {
      return toStack(this, framesOf(this));
    },
    set(value) {
      Object.defineProperty(this, 'stack', { value, configurable: true, writable: true });
    },
  });
  rewritten.add(target);
}

function toStack({ name, message }: Error, frames: string): string {
  const own = [...frames.matchAll(FRAME)].map(([, id, line, column]) =>
    toFrame(current.loaded[+id!]!, +line! - 1, +column! - 1),
  );
  return `${name || 'Error'}: ${message || ''}${own.join('')}`;
}

function toFrame(path: string, line: number, column: number): string {
  const script = current.request.scripts[path];
  if (!script || 'error' in script || line < 1) return '';
  if (!maps.has(script)) maps.set(script, new TraceMap(script.map));
  const place = originalPositionFor(maps.get(script)!, { line, column });
  // The compiler's helpers have no place.
  return place.line ? `\n    at ${wholePath(path)}:${place.line}:${place.column + 1}` : '';
}
