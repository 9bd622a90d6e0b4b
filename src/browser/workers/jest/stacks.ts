// Gives every error a stack as on Node: its message, then the learner's own files and lines.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { type Compiled, wholePath } from '../../run/protocol';
import { current } from './current';

const FRAME = /kata-script-(\d+):(\d+):(\d+)/g;

const maps = new WeakMap<Compiled, TraceMap>();

/** Runs a script's code as a function, under a name that a stack shows. */
export function evaluate(path: string, code: string, scope: Record<string, unknown>): void {
  if (!current.loaded.includes(path)) current.loaded.push(path);
  const name = `kata-script-${current.loaded.indexOf(path)}`;
  const source = `(function (${Object.keys(scope).join()}) {\n${code}\n})\n//# sourceURL=${name}`;
  (0, eval)(source).apply(scope.exports, Object.values(scope));
}

export function rewriteStacks(): void {
  Error.stackTraceLimit = 100;
  Error.prepareStackTrace = (error, frames) => toStack(error, frames.join('\n'));
  if (new Error().stack!.startsWith('Error: ')) return;

  // Firefox has no such hook, and its stacks lack the message.
  const inherited = Object.getOwnPropertyDescriptor(Error.prototype, 'stack');
  const framesOf = (error: Error): string => inherited?.get!.call(error) ?? error.stack;
  Error.captureStackTrace = (target) => {
    const frames = framesOf(new Error());
    defineStack(target, () => frames);
  };
  if (inherited) defineStack(Error.prototype, framesOf);
}

function defineStack(target: object, framesOf: (error: Error) => string): void {
  Object.defineProperty(target, 'stack', {
    configurable: true,
    get(this: Error) {
      return toStack(this, framesOf(this));
    },
    set(value) {
      Object.defineProperty(this, 'stack', { value, configurable: true, writable: true });
    },
  });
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
