// A kata as open practice sees it: a statement, a solution and requirements. Read only when needed.
import { KataError } from '../../common/errors';
import { type Files, textAt, textFiles } from '../../common/files';
import type { Folder } from '../folder';
import { overlay, type Side, testFiles, toProject } from '../../runner/project';
import { parseStored } from '../../common/stored';
import { decode } from '../../common/text';
import type { TestResult, Verdict } from '../../runner/verdict';
import { readChecks } from '../checks';
import { readFolder, readStatement, readStep } from '../contents';
import { type Kata, REQUIREMENTS_FILE } from '../kata';
import {
  type Requirement,
  type RequirementBug,
  requirementsSchema,
  type RequirementsSettings,
} from './schema';

export interface OpenKata extends RequirementsSettings {
  kata: Kata;
  solution: Side;
  /** The written examples of every requirement, as tests. */
  checks: Side;
  /** The checks on generated inputs, if it has any: of each rule by itself, and of rules together. */
  generated?: Side;
  combined?: Side;
}

const ROUND = /\.(generated|combined)\.test\.\w+$/;

export function readOpenKata(kata: Kata): OpenKata {
  const settings = readSettings(kata);
  const solution = readSolution(kata);
  const all = { ...solution, files: readChecks(kata, folderOf(kata), solution) };
  const round = (name?: string): Side | undefined => {
    const only = testFiles(all).filter((file) => ROUND.exec(file)?.[1] === name);
    return only.length > 0 ? { ...all, only } : undefined;
  };
  const rounds = { generated: round('generated'), combined: round('combined') };
  return { ...settings, kata, solution, checks: round() ?? all, ...rounds };
}

/** A kata with steps may have a statement that leaves them out. */
export function readOpenStatement(kata: Kata): string {
  const own = folderOf(kata).read('README.md');
  return own ? decode(own) : readStatement(kata);
}

/** What a workspace for open practice begins with. */
export function readOpenGiven(kata: Kata): Files {
  return readFolder(folderOf(kata), 'given');
}

/** One requirement's part of a run of the checks: those in its file, or with its name before a colon. */
export function checksOf({ name }: Requirement, { tests }: Verdict): TestResult[] {
  const prefix = `${name}: `;
  return tests.flatMap((test) => {
    if (test.status === 'skipped') return [];
    if (test.file.startsWith(`checks/${name}.test.`)) return test;
    return test.name.startsWith(prefix) ? { ...test, name: test.name.slice(prefix.length) } : [];
  });
}

export function isGenerated({ file }: TestResult): boolean {
  return ROUND.test(file);
}

/** The solution with a bug in it. */
export function withBug({ kata, solution }: OpenKata, bug: RequirementBug): Side {
  let text = textAt(solution.files, bug.file);
  for (const [old, replacement] of Object.entries(bug.replace)) {
    const pieces = text.split(old);
    if (pieces.length !== 2) {
      const found = `finds ${JSON.stringify(old)} ${pieces.length - 1} times in ${bug.file}`;
      throw mistake(kata, `the bug "${bug.description}" ${found}, and should find it once`);
    }
    text = pieces.join(replacement);
  }
  return overlay(solution, textFiles({ [bug.file]: text }));
}

function readSettings(kata: Kata): RequirementsSettings {
  const bytes = kata.read(REQUIREMENTS_FILE);
  if (!bytes) {
    throw new KataError(
      `${kata.name} has no requirements, so it cannot be played open.`,
      'Follow its steps, or pick another kata. docs/requirements.md says how to add them.',
    );
  }
  const settings = parseStored(bytes, kata.label(REQUIREMENTS_FILE), requirementsSchema);
  const { requirements } = settings;
  for (const [index, { name, title, alsoTests }] of requirements.entries()) {
    if (requirements.slice(0, index).some((it) => it.name === name || it.title === title))
      throw mistake(kata, `"${name}" needs a name and a title that no other requirement has`);
    const stray = alsoTests.find((other) => !requirements.some((it) => it.name === other));
    if (stray) throw mistake(kata, `"${name}" also tests "${stray}", which is no requirement`);
  }
  return settings;
}

function readSolution(kata: Kata): Side {
  const folder = folderOf(kata).at('solution');
  const { source } = toProject(folder.dir, folder.files(), []);
  if (source.files.size > 0) return source;
  const last = kata.steps.at(-1);
  if (last) return readStep(last).source;
  throw mistake(kata, 'a kata without steps needs its source in steps/open/solution/src/');
}

function folderOf(kata: Kata): Folder {
  return kata.at('steps/open');
}

function mistake(kata: Kata, what: string): KataError {
  const place = kata.label(REQUIREMENTS_FILE);
  return new KataError(`${place}: ${what}.`, 'docs/requirements.md describes the format.');
}
