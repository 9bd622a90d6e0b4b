import { isUtf8 } from 'node:buffer';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { KataError } from '../../common/errors';
import { type Files, mergeFiles } from '../../common/files';
import { readLesson, readPhase } from '../../kata/contents';
import { type Kata, lastPhase } from '../../kata/kata';
import { allFiles } from '../../runner/project';
import { decode, twoDigits } from '../../common/text';
import { toTree } from '../../common/tree';
import { shortPath } from '../../node/disk';
import { addLessonMerge } from '../../git/node/lesson-merge';
import { type NamedCommit, publish } from '../../git/node/publish';
import { checkOutHead, findWorkTree, hasRevision, initRepository } from '../../git/node/repository';
import { isVacant } from '../../node/vacant';
import { isMainKata } from '../../kata/node/catalogue';
import { tagProject, tagReadme } from './tag-project';
import { readStore } from './tag-store';

export interface Tagged {
  repository: string;
  branch: string;
  tags: string[];
  /** How many refs were made or moved. */
  changed: number;
}

/** A fixed clock gives the same commit ids on every machine. */
const FIRST_COMMIT_TIME = Date.UTC(2025, 0, 1) / 1000;

/** Turns the steps into a history in the repository around `dir`. */
export function tagKata(kata: Kata, dir: string, store: Files = new Map()): Tagged {
  checkHasSteps(kata);
  const repository = findWorkTree(dir);
  if (!repository) {
    throw new KataError(
      'this folder is not in a git repository.',
      'Run `kata tag --into DIR` to make a new one.',
    );
  }
  const commits = toCommits(kata, store);
  const { changed } = publish({ dir: repository }, commits);
  const tags = commits.flatMap(({ refs }) => refs).filter((ref) => ref.startsWith('refs/tags/'));
  return {
    repository,
    branch: branchOf(kata),
    tags: tags.map((ref) => ref.slice('refs/tags/'.length)),
    changed,
  };
}

/**
 * As `tagKata`, in a new repository with the last step checked out. Every commit holds the rest of
 * the kata too, unchanged, so that no diff shows it and no rebase trips over it.
 */
export function tagKataInto(kata: Kata, dir: string): Tagged {
  checkHasSteps(kata);
  const store = readStore(kata);
  const madeBefore = existsSync(join(dir, '.git')) && hasRevision({ dir }, branchOf(kata));
  if (madeBefore) return tagKata(kata, dir, store);
  if (!isVacant(dir)) {
    throw new KataError(`${shortPath(dir)} is not empty.`, 'Give --into a new or empty folder.');
  }
  mkdirSync(dir, { recursive: true });
  initRepository({ dir }, branchOf(kata));
  addLessonMerge({ dir });
  const tagged = tagKata(kata, dir, store);
  checkOutHead({ dir });
  return tagged;
}

function checkHasSteps({ name, steps }: Kata): void {
  if (steps.length > 0) return;
  throw new KataError(
    `${name} is for open practice only, and has no steps to tag.`,
    'Practise it with `kata start --open`. Then `kata new NAME --from DIR` makes steps of your work.',
  );
}

function branchOf({ name }: Kata): string {
  return `kata/${name}`;
}

function toCommits(kata: Kata, store: Files): NamedCommit[] {
  const prefix = `refs/tags/${isMainKata(kata) ? '' : `${kata.name}-`}`;
  const stages = kata.steps.flatMap((step) =>
    step.phases.map((phase) => ({ step, phase, files: allFiles(readPhase(phase)) })),
  );
  const paths = stages.flatMap(({ files }) => [...files.keys()]);
  const project = tagProject(kata, paths, withPlainLineEnds(store));
  return stages.map(({ step, phase, files }, index) => {
    const stepTag = `${prefix}step-${twoDigits(step.number)}`;
    const refs = [`${stepTag}-${phase.name}`];
    if (phase === lastPhase(step)) refs.push(stepTag);
    if (index === stages.length - 1) refs.push(`refs/heads/${branchOf(kata)}`);
    const own = mergeFiles(tagReadme(readLesson(step)), withPlainLineEnds(files));
    return {
      refs,
      message: `Step ${twoDigits(step.number)}, ${phase.kind}: ${step.title}\n\n${phase.task}`,
      tree: new Map([...project, ...toTree(own)]),
      time: FIRST_COMMIT_TIME + index * 60,
    };
  });
}

/** A checkout on Windows may have given text files CRLF. */
function withPlainLineEnds(files: Files): Files {
  const isText = (bytes: Uint8Array): boolean => isUtf8(bytes) && !bytes.includes(0);
  return new Map(
    [...files].map(([path, bytes]) => [path, isText(bytes) ? Buffer.from(decode(bytes)) : bytes]),
  );
}
