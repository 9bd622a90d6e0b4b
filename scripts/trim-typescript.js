// TypeScript comes as one function that exports all it has, its server and its watcher included.
// As an ES module that exports only what the worker names, esbuild can leave the rest out.
const fs = require('node:fs');
const path = require('node:path');
const { at } = require('./ready.js');

/** All the code that is given TypeScript in the worker. */
const USERS = [
  'src/runner/browser/workers/language',
  'src/runner/shared/compile',
  'node_modules/ts-jest/dist/transformers',
];
/** The editor offers no other quick fix or refactoring of TypeScript's. */
const OFFERED =
  /fixIds: \[importFixId\]|kinds: \[\s*(extractConstant|inlineVariable|moveToFile)Action/;

const SERVER_STARTS = 'var ts_exports2 = {};';
const NAMESPACE = /^var (\w+) = \{\};\n__export\(\1, (\{\n[^]*?\n\})\);$/gm;
const REGISTRATION = /^register(CodeFix|Refactor)\(.*\{\n[^]*?\n\}\);$/gm;

const MESSAGE = /^ {2}(\w+): diag\((\w+), (.*?), "\w+", /gm;

function toModule(text) {
  const words = wordsOfUsers();
  const body = between(text, '"use strict";\n', SERVER_STARTS);
  const keepUsed = (members) =>
    members.replace(/^ {2}(\w+): \(\) => (\w+),?\n/gm, (_, name, value) =>
      words.has(name) ? `${name}: ${value},\n` : '',
    );
  const [[, , exported]] = body.matchAll(NAMESPACE);
  const trimmed = body
    .replace('module.exports = __toCommonJS(typescript_exports);', '')
    .replace(NAMESPACE, 'var $1 = /* @__PURE__ */ namespace($2);')
    .replace(REGISTRATION, (call) => (OFFERED.test(call) ? call : ''));
  return `const namespace = (members, target = {}) => (__export(target, members), target);
    ${withShortMessageNames(trimmed)}
    export default ${keepUsed(exported)};`;
}

/** Each message is spelt out three times: as its name, as a key for translations, and as its text. */
function withShortMessageNames(text) {
  const codes = new Map([...text.matchAll(MESSAGE)].map(([, name, code]) => [name, code]));
  return text
    .replace(MESSAGE, '  m$2: diag($2, $3, "$2", ')
    .replace(/\bDiagnostics\.(\w+)/g, (use, name) =>
      codes.has(name) ? `Diagnostics.m${codes.get(name)}` : use,
    );
}

function between(text, start, end) {
  const [from, to] = [text.indexOf(start), text.lastIndexOf(end)];
  if (from < 0 || to < 0) throw new Error(`TypeScript's file has changed. Mend ${__filename}.`);
  return text.slice(from + start.length, to);
}

function wordsOfUsers() {
  const files = USERS.flatMap((folder) =>
    fs.readdirSync(at(folder), { recursive: true }).map((name) => path.join(at(folder), name)),
  );
  const texts = files.filter((it) => /\.[jt]s$/.test(it)).map((it) => fs.readFileSync(it, 'utf8'));
  return new Set(texts.join().match(/\w+/g));
}

module.exports = {
  name: 'trim-typescript',
  setup(build) {
    build.onLoad({ filter: /typescript[/\\]lib[/\\]typescript\.js$/ }, ({ path: file }) => ({
      contents: toModule(fs.readFileSync(file, 'utf8')),
    }));
  },
};
