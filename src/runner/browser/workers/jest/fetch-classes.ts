// What a mock of `fetch` answers with. The browser's classes are much like Node's, but they read a body
// by themselves, where the run could not see that something is still pending.
import { beforeTimers } from './event-loop';
import { refuse } from './stop';

export const FETCH_CLASSES = ['Response', 'Request', 'Headers', 'FormData'];

/** Taken now, before a test can replace them. */
const WITH_BODY = [Response, Request];
const READERS = ['arrayBuffer', 'bytes', 'formData', 'json', 'text'];

export function adaptFetchClasses(): void {
  for (const { prototype } of WITH_BODY)
    for (const name of READERS) if (name in prototype) trackReader(prototype, name);

  for (const { name, prototype } of WITH_BODY) {
    // A stream could be read in ways that the run cannot follow, and WebKit reads no blob here.
    Object.defineProperty(prototype, 'body', { get: () => refuse(`${name}.body`) });
    prototype.blob = () => refuse(`${name}.blob`);
  }
  Object.assign(globalThis, {
    Response: checkingHeaders(Response),
    Request: checkingHeaders(Request),
  });
  // Safari has this from version 17.
  if (!('json' in Response)) Object.assign(Response, { json: () => refuse('Response.json') });
}

/** A browser drops headers such as `Cookie` in silence, where Node keeps them. */
function checkingHeaders(original: typeof Response | typeof Request): object {
  return new Proxy(original, {
    construct(target, given: [unknown, ResponseInit?], newTarget) {
      const made: Response | Request = Reflect.construct(target, given, newTarget);
      new Headers(given[1]?.headers).forEach((_, name) => {
        if (!made.headers.has(name)) refuse(`a ${target.name} with the header ${name}`);
      });
      return made;
    },
  });
}

function trackReader(prototype: object, name: string): void {
  const read: () => Promise<unknown> = Reflect.get(prototype, name);
  Reflect.set(prototype, name, function (this: unknown) {
    return beforeTimers(read.call(this));
  });
}

/** A browser hides what these hold, so Jest would find any two of them equal. */
export function refuseComparison(a: unknown, b: unknown): undefined {
  const shared = WITH_BODY.find((type) => a instanceof type && b instanceof type);
  if (shared && a !== b) refuse(`a comparison of two ${shared.name}s`);
}
