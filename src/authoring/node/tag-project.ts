// A tag is checked out in a clone, among its workspaces and its build, so it must mind its own files.
import { type Files, mergeFiles, moveFiles, textAt, textFiles } from '../../common/files';
import { STORE } from '../stored';
import type { Kata } from '../../kata/kata';
import { isTest } from '../../common/paths';
import { toTree, type Tree } from '../../common/tree';
import { scaffold } from '../../runner/scaffold';
import { LESSON_ATTRIBUTES } from '../../git/node/lesson-merge';
import { declaredPackages } from '../../kata/node/packages';

/** Without commands of these names, npx would fetch unrelated packages from the registry. */
const COMMANDS = { kata: 'bin/kata.js', fizzbuzz: 'bin/fizzbuzz.js' };

const WHERE = 'This is one step of a kata, and `npm test` runs its tests.';
const WAY_BACK =
  'To get back to the workbook, run `git checkout main` in its clone (after `git stash`, if you changed files here).';

const STAND_IN = `#!/usr/bin/env node
// Stands in for the workbook's command while a step is checked out.
console.error(${JSON.stringify(WHERE)});
console.error(${JSON.stringify(WAY_BACK)});
process.exitCode = 2;
`;

/** What all the tags of a kata share. `paths` are those of all its phases. */
export function tagProject(kata: Kata, paths: string[], store: Files): Tree {
  const base = scaffold(kata.name);
  const manifest = readJson(base, 'package.json');
  const scripts = { ...(manifest.scripts as object), start: `node ${COMMANDS.kata}` };
  const own = topNames(paths);
  const hasStore = store.size > 0;
  const devDependencies = { ...declaredPackages(kata), ...(manifest.devDependencies as object) };
  const settings = textFiles({
    'package.json': toJson({ ...manifest, bin: COMMANDS, scripts, devDependencies }),
    'tsconfig.json': toJson({ ...readJson(base, 'tsconfig.json'), include: own }),
    'jest.config.js': jestConfig(paths),
    '.gitignore': ignoreAllBut(hasStore ? [STORE, ...own] : own),
    ...(hasStore && { '.gitattributes': LESSON_ATTRIBUTES }),
  });
  const standIn = { mode: '100755', bytes: Buffer.from(STAND_IN) } as const;
  return new Map([
    ...toTree(mergeFiles(base, settings, moveFiles(store, STORE))),
    ...Object.values(COMMANDS).map((path) => [path, standIn] as const),
  ]);
}

export function tagReadme(lesson: string): Files {
  return textFiles({ 'README.md': `> ${WHERE} ${WAY_BACK}\n\n${lesson}` });
}

export function lessonIn(readme: string): string {
  return readme.startsWith(`> ${WHERE}`) ? readme.replace(/^.*\n+/, '') : readme;
}

/** Whether the tag has a file of its own at this path. */
export function isTagsOwn(path: string): boolean {
  return scaffold('any').has(path) || ['README.md', ...Object.values(COMMANDS)].includes(path);
}

function jestConfig(paths: string[]): string {
  const folders = topNames(paths.filter((path) => path.includes('/')));
  const hasTestAtTop = paths.some((path) => isTest(path) && !path.includes('/'));
  const ignoresStore = hasTestAtTop ? `\n  modulePathIgnorePatterns: ['<rootDir>/${STORE}/'],` : '';
  return String.raw`const { existsSync } = require('node:fs');
const { join } = require('node:path');

const folders = ${JSON.stringify(hasTestAtTop ? ['.'] : folders)};

module.exports = {
  preset: 'ts-jest/presets/js-with-ts',
  // The step's own folders, and no workspace beside them. An early step may lack one.
  roots: folders.filter((name) => existsSync(join(__dirname, name))),${ignoresStore}
  // Lets an import of './name.js' find name.ts.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
};
`;
}

function ignoreAllBut(names: string[]): string {
  const lines = [
    "# Only the step's own files count, which keeps your workspaces safe from `git clean -fd`.",
    '/*',
    ...names.map((name) => `!/${name}`),
    'node_modules',
    '.DS_Store',
  ];
  return `${lines.join('\n')}\n`;
}

function topNames(paths: string[]): string[] {
  return [...new Set(paths.map((path) => path.replace(/\/.*/, '')))].sort();
}

function readJson(files: Files, path: string): Record<string, unknown> {
  return JSON.parse(textAt(files, path)) as Record<string, unknown>;
}

function toJson(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
