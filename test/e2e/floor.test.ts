// Nothing that a page loads may need a browser newer than those in src/browser/floor.json.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import * as hoisting from 'ts-jest/dist/transformers/hoist-jest';
import ts from 'typescript';
import { Transpiler } from '../../src/runner/shared/compile/transpiler';
import { hasTooNewSyntax, tooNewInBundle } from '../support/floor/bundled-code';
import { NOT_NEEDED_IN_BUNDLE, NOT_NEEDED_IN_STYLES } from '../support/floor/not-needed';
import { tooNewInStyles } from '../support/floor/styles';
import { tooNewInProject } from '../support/floor/typed-code';
import { folder, read, root } from '../support/folders';

const isCode = (name) => name !== 'worker-node-types.js';

/** A worker's script holds the worker's source as text. */
function codeOf(name: string): string {
  const text = read(root, `dist/browser/${name}`);
  if (!name.startsWith('worker-')) return text;
  const tag = { dataset: {}, workerSource: '' };
  runInNewContext(text, { document: { currentScript: tag } });
  const source = tag.workerSource;
  return name === 'worker-fast-check.js' ? JSON.parse(source).code : source;
}

describe('the oldest browsers can run', () => {
  it.each(['tsconfig.browser.json', 'src/runner/browser/workers/tsconfig.json'])(
    'our code in %s',
    (config) => {
      expect(tooNewInProject(join(root, config))).toEqual([]);
    },
  );

  it.each(readdirSync(join(root, 'dist/browser')).filter(isCode))(
    '%s, with its libraries',
    (name) => {
      const code = codeOf(name);
      expect(hasTooNewSyntax(code)).toBe(false);
      expect(tooNewInBundle(code)).toEqual([...(NOT_NEEDED_IN_BUNDLE[name] ?? [])].sort());
    },
  );

  it.each(readdirSync(join(root, 'assets')))('%s', (name) => {
    const found = tooNewInStyles(read(root, `assets/${name}`));
    expect(found.filter((it) => !NOT_NEEDED_IN_STYLES.includes(it))).toEqual([]);
  });

  it("what the compiler makes of a learner's newest syntax", () => {
    const source = `
      import * as all from './all';
      @all.sealed export class Box { static { all.start(); } accessor size = 1; #own = #own in all; }
      export async function open() { using one = all.one(); await using two = all.two(); }`;
    const { code } = new Transpiler(ts, () => hoisting).alone('a.ts', source, {});
    expect(hasTooNewSyntax(code)).toBe(false);
    // The worker adds the symbols.
    expect(tooNewInBundle(code)).toEqual([
      'javascript.builtins.Symbol.asyncDispose',
      'javascript.builtins.Symbol.dispose',
    ]);
  });
});

describe('the check finds', () => {
  it.each(['{ using one = open(); }', '/[a--b]/v', 'class Box { accessor size; }'])(
    'the syntax of `%s`',
    (code) => expect(hasTooNewSyntax(code)).toBe(true),
  );

  it.each([
    ['AbortSignal.any([])', 'api.AbortSignal.any_static'],
    ['Object.groupBy([], String)', 'javascript.builtins.Object.groupBy'],
    ['Temporal.Now', 'javascript.builtins.Temporal'],
    ['window.requestIdleCallback(go)', 'api.Window.requestIdleCallback'],
    ['a.isSubsetOf(b)', 'javascript.builtins.Set.isSubsetOf'],
    ['a.values().map(String)', 'javascript.builtins.Iterator.map'],
    ['a.showPopover()', 'api.HTMLElement.showPopover'],
  ])('`%s` in a bundle', (code, feature) => {
    expect(tooNewInBundle(code)).toEqual([feature]);
  });

  it('members by their types in our code', () => {
    const dir = folder({
      'tsconfig.json': { compilerOptions: { lib: ['esnext', 'dom'], types: [] } },
      'a.ts': `AbortSignal.any([]); document.body.ariaBusy = ''; requestIdleCallback(() => {});
        const { bytes } = new Response(); [1].values().map(String); [1].toSorted().map(String);`,
    });
    expect(tooNewInProject(join(dir, 'tsconfig.json'))).toEqual([
      'api.AbortSignal.any_static in a.ts',
      'api.Element.ariaBusy in a.ts',
      'api.Window.requestIdleCallback in a.ts',
      'api.Response.bytes in a.ts',
      'javascript.builtins.Iterator.map in a.ts',
    ]);
  });

  it.each([
    ['a:has(b) { top: 0 }', 'selectors.has'],
    ['a { field-sizing: content }', 'properties.field-sizing'],
    ['a { grid-template-rows: subgrid }', 'properties.grid-template-rows.subgrid'],
    ['a { --ink: light-dark(red, blue) }', 'types.color.light-dark'],
    ['a { top: 1rlh }', 'types.length.rlh'],
    ['a { & b { top: 0 } }', 'selectors.nesting'],
    ['a { b { top: 0 } }', 'selectors.nesting'],
    ['@starting-style { a { top: 0 } }', 'at-rules.starting-style'],
    ['@media (scripting: none) { a { top: 0 } }', 'at-rules.media.scripting'],
  ])('`%s` in a style sheet', (css, feature) => {
    expect(tooNewInStyles(css)).toEqual([`css.${feature}`]);
  });
});
