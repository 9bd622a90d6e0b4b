import { realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { listNames, shortPath } from '../../node/disk';
import { KataError } from '../errors';
import { parseStored } from '../stored';
import { twoDigits } from '../text';
import { readRequired } from './contents';
import type { Bug, Folder, Kata, Phase, PhaseKind, Step } from './kata';
import {
  KATA_FORMAT,
  kataSchema,
  type KataSettings,
  stepSchema,
  type StepSettings,
} from './schema';

const PHASE_NAME = /^(\d+)-(red|green|refactor)$/;

export function readKata(dir: string): Kata {
  const settings = readKataSettings(dir);
  const names = subfolders(join(settings.dir, 'steps')).filter((name) => /^\d/.test(name));
  if (names.length === 0) throw misshapen(join(dir, 'steps'), 'expected a step, such as 01-begin');
  const steps = names.map((name, index) => readStepFolder(settings.root, name, index + 1));
  const twin = steps.find((step) => steps.find(({ slug }) => slug === step.slug) !== step);
  if (twin) throw misshapen(twin.dir, 'expected a name that no other step has');
  return { ...settings, steps };
}

export function readKataSettings(dir: string): KataSettings & Folder {
  const root = realpathSync.native(dir);
  const bytes = readRequired({ dir: root, root }, 'steps/kata.json');
  const file = shortPath(join(root, 'steps', 'kata.json'));
  return { ...parseStored(bytes, file, kataSchema, KATA_FORMAT), dir: root, root };
}

function readStepFolder(root: string, name: string, number: number): Step {
  const folder = { dir: join(root, 'steps', name), root };
  const slug = new RegExp(`^${twoDigits(number)}-(.+)$`).exec(name)?.[1];
  if (!slug)
    throw misshapen(folder.dir, `expected a name that starts with "${twoDigits(number)}-"`);
  const file = shortPath(join(folder.dir, 'step.json'));
  const settings = parseStored(readRequired(folder, 'step.json'), file, stepSchema);
  const [phases, bugs] = [readPhases(folder, settings), readBugs(folder, settings)];
  return { ...settings, ...folder, number, name, slug, phases, bugs };
}

function readPhases({ dir, root }: Folder, settings: StepSettings): Phase[] {
  const names = subfolders(dir)
    .filter((name) => /^\d/.test(name))
    .sort((a, b) => parseInt(a) - parseInt(b));
  if (names.length === 0) throw misshapen(dir, 'expected a phase, such as 1-red');
  checkFoldersExist(dir, 'phases', settings.phases, names);

  return names.map((name, index) => {
    const [, position, kind] = PHASE_NAME.exec(name) ?? [];
    if (Number(position) !== index + 1) {
      throw misshapen(join(dir, name), `expected the name ${index + 1}-red, -green or -refactor`);
    }
    const phase = settings.phases[name];
    if (!phase) throw badField(dir, `phases.${name}`, 'an entry for that folder');
    if ((kind === 'red') !== (phase.fails !== undefined)) {
      throw badField(dir, `phases.${name}.fails`, 'it in every red phase, and in no other');
    }
    return { ...phase, dir: join(dir, name), root, name, kind: kind as PhaseKind };
  });
}

function readBugs({ dir, root }: Folder, { bugs }: StepSettings): Bug[] {
  const names = subfolders(join(dir, 'bugs'));
  checkFoldersExist(dir, 'bugs', bugs, names);
  return names.map((name) => ({
    dir: join(dir, 'bugs', name),
    root,
    name,
    description: bugs[name],
  }));
}

function checkFoldersExist(dir: string, field: string, entries: object, folders: string[]): void {
  const stray = Object.keys(entries).find((name) => !folders.includes(name));
  if (stray) throw badField(dir, `${field}.${stray}`, 'a folder of that name');
}

function subfolders(dir: string): string[] {
  const isFolder = (name: string): boolean | undefined =>
    statSync(join(dir, name), { throwIfNoEntry: false })?.isDirectory();
  return listNames(dir).filter((name) => !name.startsWith('.') && isFolder(name));
}

function badField(stepDir: string, field: string, expected: string): KataError {
  return misshapen(join(stepDir, 'step.json'), `field "${field}": expected ${expected}`);
}

function misshapen(path: string, expected: string): KataError {
  return new KataError(
    `${shortPath(path)}: ${expected}.`,
    'docs/kata-format.md describes the format.',
  );
}
