import { mainFailure } from '../../runner/failure';
import { errorMessage, KataError } from '../../common/errors';
import type { Files } from '../../common/files';
import type { KataRunner } from '../../kata/kata-runner';
import { isProgram } from '../../common/paths';
import { allFiles, hashProject, type Project, withOwnConfig } from '../../runner/project';
import { asPart } from '../../runner/part';
import { sizeOfRun } from '../../runner/run-size';
import { TestChooser } from '../../runner/test-chooser';
import { requireUsableRunner } from '../../runner/node/own/choose';
import { differenceOf } from '../differences';
import type { RunHistory, Run } from '../run';
import { firstTrouble, toVerdict, type Verdict, wasCutShort } from '../../runner/verdict';
import { shortPath } from '../../node/disk';
import type { Repository } from '../../git/node/git';
import { type Commit, readLog } from '../../git/node/read-commits';
import { hasRevision, isRepository } from '../../git/node/repository';
import { installedPackages } from '../../runner/node/read-project';
import { checkLength, CommitReader, MOST_COMMITS } from './commit-reader';

/** The first-parent commits to review. */
export function listCommits(repository: Repository, range = 'HEAD'): Commit[] {
  const place = shortPath(repository.dir);
  if (!isRepository(repository)) {
    throw new KataError(
      `${place} is neither a workspace nor a git repository.`,
      "Name a folder that is one, or a room's folder, which holds room.jsonl.",
    );
  }
  if (!hasRevision(repository, range)) {
    throw new KataError(
      `${place} has no commits for "${range}".`,
      range === 'HEAD'
        ? 'Commit something there first.'
        : 'Check the names in --range. `git branch` lists the branches.',
    );
  }
  const commits = readLog(repository, range, MOST_COMMITS + 1);
  checkLength(commits);
  return commits;
}

/** Runs the tests of each commit on that commit's source. The repository is only read. */
export async function replay(
  repository: Repository,
  commits: Commit[],
  runner: KataRunner,
  onCommit?: (done: number) => void,
): Promise<RunHistory> {
  const reader = new CommitReader(repository, installedPackages(repository.dir));
  if (commits.length > 0) requireUsableRunner(withOwnConfig(reader.read(commits.at(-1)!.id)));
  const chooser = new TestChooser();
  let before: Files = new Map();
  let last: { hash: string; verdict: Verdict } | undefined;
  const run = async ({ id, time, message }: Commit): Promise<Run> => {
    const project = withOwnConfig(reader.read(id));
    const { changes, edit } = differenceOf(before, allFiles(project), isProgram);
    before = allFiles(project);
    const hash = hashProject(project);
    if (last?.hash !== hash || wasCutShort(last.verdict)) {
      const chosen = chooser.choose(project);
      last = { hash, verdict: asPart(await runCommit(runner, chosen), chosen) };
      chooser.note(project, last.verdict);
    }
    const { light } = last.verdict;
    const trouble = light === 'green' ? undefined : firstTrouble(last.verdict);
    return {
      commit: id,
      time,
      subject: message.split('\n')[0]!,
      light,
      trouble,
      failure: mainFailure(last.verdict),
      ...sizeOfRun(project, last.verdict),
      runner: last.verdict.runner,
      isPartial: last.verdict.part !== undefined,
      changes,
      edit,
    };
  };

  // A range starts from files and tests that it did not write.
  const [parent] = commits[0] ? readLog(repository, commits[0].id, 2).slice(0, -1) : [];
  const history: RunHistory = { before: parent && (await run(parent)), runs: [] };
  for (const commit of commits) {
    onCommit?.(history.runs.length);
    history.runs.push({ ...(await run(commit)), isRoot: !parent && commit === commits[0] });
  }
  return history;
}

/** An earlier commit may be from before the project moved to the runner that it has now. */
async function runCommit(runner: KataRunner, project: Project): Promise<Verdict> {
  try {
    requireUsableRunner(project);
  } catch (error) {
    const problem = { file: null, line: null, message: `In this commit, ${errorMessage(error)}` };
    return toVerdict({ cause: 'load', problems: [problem] });
  }
  return runner.runWithTypes(project);
}
