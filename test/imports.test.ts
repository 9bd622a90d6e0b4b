import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { folder, root } from './support/folders';

/** The files that each file of a folder imports, types included. */
function importsIn(dir) {
  const names = readdirSync(dir, { recursive: true }).filter((name) => /\.tsx?$/.test(name));
  const withEnding = (stem) => names.find((name) => name.replace(/\.tsx?$/, '') === stem);
  const importsOf = (name) =>
    ts
      .preProcessFile(readFileSync(join(dir, name), 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => withEnding(join(dirname(name), fileName.replace(/\.js$/, ''))));
  return new Map(names.map((name) => [name, importsOf(name)]));
}

function findCircle(imports) {
  const cleared = new Set();
  function follow(name, trail) {
    if (trail.includes(name)) return [...trail.slice(trail.indexOf(name)), name];
    if (cleared.has(name)) return undefined;
    for (const next of imports.get(name) ?? []) {
      const circle = follow(next, [...trail, name]);
      if (circle) return circle;
    }
    cleared.add(name);
  }
  return [...imports.keys()].map((name) => follow(name, [])).find(Boolean);
}

it('finds a circle that only types make', () => {
  const dir = folder({ 'a.ts': "import type { B } from './b';", 'b.tsx': "import './a.js';" });
  expect(findCircle(importsIn(dir))).toEqual(['a.ts', 'b.tsx', 'a.ts']);
});

it('has no circle of imports in src/', () => {
  expect(findCircle(importsIn(join(root, 'src')))).toBeUndefined();
});
