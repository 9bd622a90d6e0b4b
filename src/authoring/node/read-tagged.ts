// What `kata tag` left in a history: the phase of each commit, its lesson, and the stored files.
import { type Files, filterFiles, mergeFiles, textAt } from '../../common/files';
import type { SourceCommit, Origin } from '../draft';
import { filesIn, STORE, storedStep } from '../stored';
import type { PhaseKind } from '../../kata/kata';
import { allFiles, candidatesOf, toProject } from '../../runner/project';
import type { Repository } from '../../git/node/git';
import { hasRevision } from '../../git/node/repository';
import { CommitReader } from '../../review/node/commit-reader';
import { isTagsOwn, lessonIn } from './tag-project';
import { belongsInStore } from './tag-store';

type Logged = SourceCommit & { message: string };

/** A squashed commit has several of these, and holds the code of the last. */
const TRAILER = /^Kata-Ref: (refs\/tags\/\S*?step-(\d+)-(\d+-(red|green|refactor)))$/gm;

/** A history that `kata tag` did not make comes back as it is. */
export function readTagged(
  repository: Repository,
  logged: Logged[],
): { commits: SourceCommit[]; store: Files } {
  const [tag] = logged.flatMap(({ message }) => trailerOf(message)?.[1] ?? []);
  if (!tag) return { commits: logged, store: new Map() };
  const store = findStore(repository, [logged.at(-1)!.id, tag]);
  let kept: Files = new Map();
  const commits = logged.map((commit) => {
    const origin = originOf(commit.message);
    // A phase's own package.json or README.md is stored. A commit that was added shares the last one's.
    if (origin) kept = filesIn(storedStep(store, origin)?.files ?? new Map(), origin.phase);
    const [files, { dir, packages }] = [allFiles(commit.project), commit.project.tests];
    const own = mergeFiles(
      filterFiles(files, (path) => !isTagsOwn(path)),
      kept,
    );
    const lesson = lessonIn(textAt(files, 'README.md'));
    return { ...commit, origin, lesson, project: toProject(dir, candidatesOf(own), packages) };
  });
  return { commits, store };
}

/** The files came with the first commit. If a rebase dropped that, the old tags still have them. */
function findStore(repository: Repository, places: string[]): Files {
  const reader = new CommitReader(repository);
  const stores = places
    .filter((it) => hasRevision(repository, it))
    .map((it) => reader.readFolder(it, STORE));
  return filterFiles(stores.find((it) => it.has('steps/kata.json')) ?? new Map(), belongsInStore);
}

function originOf(message: string): Origin | undefined {
  const [, , number, phase, kind] = trailerOf(message) ?? [];
  if (!phase) return undefined;
  const [subject = '', task = ''] = message.replace(/^Kata-Ref: .*/gm, '').split('\n\n');
  const title = subject.replace(/^Step \d+, \w+: /, '');
  return { number: Number(number), phase, kind: kind as PhaseKind, title, task: task.trim() };
}

function trailerOf(message: string): RegExpExecArray | undefined {
  return [...message.matchAll(TRAILER)].at(-1);
}
