// Node prints these by looking inside its engine, which no page can do. Left alone, each promise would
// be printed as pending, and the others as empty.

const CUSTOM_INSPECT = Symbol.for('nodejs.util.inspect.custom');

export function markOpaqueObjects(): void {
  const classes = [Promise, URLSearchParams, AbortSignal, Response, Request, Headers, FormData];
  const iterators = [new Map().keys(), new Set().keys()];
  const prototypes = [
    ...classes.map(({ prototype }) => prototype),
    ...iterators.map((iterator) => Object.getPrototypeOf(iterator)),
  ];
  for (const prototype of prototypes)
    Object.defineProperty(prototype, CUSTOM_INSPECT, {
      value: describe,
      writable: true,
      configurable: true,
    });
}

function describe(this: { [Symbol.toStringTag]: string }): string {
  return `${this[Symbol.toStringTag]} { <contents unknown> }`;
}
