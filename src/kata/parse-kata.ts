// Turns a folder into a kata, or says where it is wrong and what was expected.
import { KataError } from '../common/errors';
import type { Folder } from './folder';
import { parseStored } from '../common/stored';
import { twoDigits } from '../common/text';
import { readRequired } from './contents';
import {
  type Bug,
  hasRequirements,
  type Kata,
  type Phase,
  type PhaseKind,
  type Step,
} from './kata';
import {
  KATA_FORMAT,
  kataSchema,
  type KataSettings,
  stepSchema,
  type StepSettings,
} from './schema';

const PHASE_NAME = /^(\d+)-(red|green|refactor)$/;

export function parseKata(folder: Folder): Kata {
  const [settings, top] = [parseKataSettings(folder), folder.at('steps')];
  const names = numbered(top.subfolders());
  if (names.length === 0 && !hasRequirements(folder))
    throw misshapen(top.label(), 'expected a step, such as 01-begin');
  const steps = names.map((name, index) => parseStep(top.at(name), name, index + 1));
  const twin = steps.find((step) => steps.find(({ slug }) => slug === step.slug) !== step);
  if (twin) throw misshapen(twin.label(), 'expected a name that no other step has');
  return { ...settings, steps };
}

export function parseKataSettings(folder: Folder): KataSettings & Folder {
  const file = 'steps/kata.json';
  const bytes = readRequired(folder, file);
  return { ...parseStored(bytes, folder.label(file), kataSchema, KATA_FORMAT), ...folder };
}

/** The steps' names without their numbers, in order. No file is read. */
export function stepSlugs(kata: Folder): string[] {
  return numbered(kata.at('steps').subfolders()).map(slugOf);
}

/** For a quick look at one step. Each is parsed when more than its name or number is asked for. */
export function parseKataLazily(settings: KataSettings & Folder): Kata {
  const top = settings.at('steps');
  const steps = numbered(top.subfolders()).map((name, index) => {
    const known = { name, number: index + 1, slug: slugOf(name) };
    let step: Step | undefined;
    const whole = (): Step => (step ??= parseStep(top.at(name), name, known.number));
    return new Proxy(known as Step, {
      get: (_, key) => Reflect.get(key in known ? known : whole(), key),
    });
  });
  return { ...settings, steps };
}

function slugOf(name: string): string {
  return name.replace(/^\d+-/, '');
}

function parseStep(folder: Folder, name: string, number: number): Step {
  const prefix = `${twoDigits(number)}-`;
  if (!name.startsWith(prefix) || name === prefix)
    throw misshapen(folder.label(), `expected a name that starts with "${prefix}"`);
  const bytes = readRequired(folder, 'step.json');
  const settings = parseStored(bytes, folder.label('step.json'), stepSchema);
  const inside = folder.subfolders();
  const phases = parsePhases(folder, settings, inside);
  const bugs = parseBugs(folder, settings, inside);
  return { ...settings, ...folder, number, name, slug: slugOf(name), phases, bugs };
}

function parsePhases(step: Folder, settings: StepSettings, inside: string[]): Phase[] {
  const names = numbered(inside).sort((a, b) => parseInt(a) - parseInt(b));
  if (names.length === 0) throw misshapen(step.label(), 'expected a phase, such as 1-red');
  checkFoldersExist(step, 'phases', settings.phases, names);

  return names.map((name, index) => {
    const [, position, kind] = PHASE_NAME.exec(name) ?? [];
    if (Number(position) !== index + 1) {
      throw misshapen(step.label(name), `expected the name ${index + 1}-red, -green or -refactor`);
    }
    const phase = settings.phases[name];
    if (!phase) throw badField(step, `phases.${name}`, 'an entry for that folder');
    if ((kind === 'red') !== (phase.fails !== undefined)) {
      throw badField(step, `phases.${name}.fails`, 'it in every red phase, and in no other');
    }
    if (kind !== 'refactor' && phase.goals.length > 0)
      throw badField(step, `phases.${name}.goals`, 'them in refactor phases only');
    if (kind !== 'refactor' && phase.question)
      throw badField(step, `phases.${name}.question`, 'it in refactor phases only');
    return { ...phase, ...step.at(name), name, kind: kind as PhaseKind };
  });
}

function parseBugs(step: Folder, { bugs }: StepSettings, inside: string[]): Bug[] {
  const names = inside.includes('bugs') ? step.at('bugs').subfolders() : [];
  checkFoldersExist(step, 'bugs', bugs, names);
  return names.map((name) => ({ ...step.at(`bugs/${name}`), name, description: bugs[name] }));
}

function numbered(names: string[]): string[] {
  return names.filter((name) => /^\d/.test(name));
}

function checkFoldersExist(step: Folder, field: string, entries: object, folders: string[]): void {
  const stray = Object.keys(entries).find((name) => !folders.includes(name));
  if (stray) throw badField(step, `${field}.${stray}`, 'a folder of that name');
}

function badField(step: Folder, field: string, expected: string): KataError {
  return misshapen(step.label('step.json'), `field "${field}": expected ${expected}`);
}

function misshapen(place: string, expected: string): KataError {
  return new KataError(`${place}: ${expected}.`, 'docs/kata-format.md describes the format.');
}
