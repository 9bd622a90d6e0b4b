// `kata new NAME --from DIR`. Nothing is written until the whole kata is known.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Files, filterFiles, mergeFiles, textAt, textFiles } from '../../common/files';
import { isProgram } from '../../common/paths';
import { draftSteps, type LeftOut } from '../draft-kata';
import { kataFiles, storedSettings } from '../kata-files';
import type { Kata } from '../../kata/kata';
import { KataRunner } from '../../kata/kata-runner';
import type { TestRunner } from '../../runner/test-runner';
import { allFiles } from '../../runner/project';
import { linkPackages, writeFiles } from '../../node/disk';
import { editorFiles, nameNewKata, readSharedChecks } from './new-kata';
import {
  declaredPackages,
  importedBy,
  listedIn,
  notInstalled,
  type Packages,
  refuseMissing,
} from '../../kata/node/packages';
import { readHistory, type Source } from './read-history';

interface Options {
  timeout?: number;
  onCommit?: (done: number, total: number) => void;
}

/** Returns the commits that are no phase of the kata. */
export async function writeKataFrom(
  source: string,
  dir: string,
  warm: TestRunner,
  { timeout, onCommit }: Options = {},
): Promise<LeftOut[]> {
  const names = nameNewKata(dir);
  const history = readHistory(source);
  const { commits, store, areSaves } = history;
  const packages = packagesUsed(history);
  const folders = commits[0]!.project.tests.packages;
  refuseMissing(notInstalled(packages, folders), source);

  const known = storedSettings(store) ?? history.kata;
  const settings = { timeout: timeout ?? known?.timeout, entries: known?.entries };
  const runner = new KataRunner(warm, known as Kata | undefined, settings.timeout);
  const { steps, leftOut } = await draftSteps(history, runner, onCommit);

  const { files: forEditors, schemas } = editorFiles(dir);
  const subjects = areSaves ? [] : commits.map(({ subject }) => subject);
  const files = kataFiles(steps, {
    ...names,
    schemas,
    settings,
    store,
    subjects,
    sharedChecks: readSharedChecks(),
  });
  const newSchemas = filterFiles(forEditors, (path) => path.startsWith('schemas/'));
  writeFiles(dir, mergeFiles(forEditors, files, newSchemas, manifestFor(packages, store)));
  linkInstalled(packages, folders, dir);
  return leftOut;
}

/** The packages that the history lists and its code imports. */
function packagesUsed({ commits, store, kata, manifest }: Source): Packages {
  const listed = {
    ...listedIn(manifest),
    ...listedIn(store.get('package.json')),
    ...(kata && declaredPackages(kata)),
  };
  // A kata runs with our settings, so what a Jest config requires is never loaded.
  const programs = commits.map(({ project }) => filterFiles(allFiles(project), isProgram));
  const code = [store, ...programs];
  return Object.fromEntries(importedBy(code, Object.keys(listed)).map((it) => [it, listed[it]!]));
}

/** The kata's package.json, if it lacks any of these. */
function manifestFor(packages: Packages, store: Files): Files {
  const listed = listedIn(store.get('package.json'));
  const added = Object.entries(packages).filter(([name]) => !(name in listed));
  if (added.length === 0) return new Map();
  const old = JSON.parse(textAt(store, 'package.json') || '{ "private": true }') as {
    dependencies?: Packages;
  };
  const dependencies = { ...old.dependencies, ...Object.fromEntries(added) };
  return textFiles({ 'package.json': `${JSON.stringify({ ...old, dependencies }, null, 2)}\n` });
}

/** Lets the kata run at once. `npm install` there puts packages of its own in the link's place. */
function linkInstalled(packages: Packages, folders: string[], dir: string): void {
  const folder = folders.find((it) =>
    Object.keys(packages).some((name) => existsSync(join(it, name))),
  );
  if (folder) linkPackages(folder, dir);
}
