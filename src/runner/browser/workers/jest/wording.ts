// JavaScriptCore's words for the usual mistakes, and V8's, which lessons, tests and the coach expect.
const V8_WORDING: [javaScriptCore: RegExp, v8: string][] = [
  [/^Can't find variable: (.+)$/, '$1 is not defined'],
  [/^(.+?) is not a function\. \(In '.*$/s, '$1 is not a function'],
  [/^undefined is not a function \(near '.*$/s, 'object is not iterable'],
  [/^.+ is not a constructor \(evaluating 'new ([^(]+).*'\)$/s, '$1 is not a constructor'],
  [
    /^(undefined|null) is not an object \(evaluating '[^=]*\.([\w$]+)'\)$/,
    "Cannot read properties of $1 (reading '$2')",
  ],
  [/^(Maximum call stack size exceeded)\.$/, '$1'],
];

export function inV8Words(message: string): string {
  const found = V8_WORDING.find(([words]) => words.test(message));
  return found ? message.replace(...found) : message;
}
