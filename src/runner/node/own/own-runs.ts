// Runs one project's tests with its own runner, which stays warm between runs.
import { KataError } from '../../../common/errors';
import { count, decode } from '../../../common/text';
import { filterFiles } from '../../../common/files';
import { isTest } from '../../../common/paths';
import { isSettings } from '../../imports';
import { allFiles, type Project } from '../../project';
import { askJest } from '../../shared/ask-jest';
import type { ChildOutcome } from '../../shared/child';
import { WarmChild } from '../../shared/warm-child';
import type { RunOptions } from '../../test-runner';
import { type Findings, type Problem, RUNNER_TITLES } from '../../verdict';
import { ProcessChild } from '../process-child';
import { ProjectCopy } from './project-copy';
import type { OwnReply, OwnRequest, OwnRunner } from './protocol';

/** With no test file finished. It is well over the 5 s in which both runners fail a test that waits. */
const SECONDS = 30;
const TIMEOUT_HELP = 'No test file ended in that time. Look for a loop, or raise --timeout.';

export class OwnRuns {
  private readonly copy: ProjectCopy;
  private readonly child: WarmChild<OwnReply>;
  private queue: Promise<unknown> = Promise.resolve();
  /** Since the last request that the child got. */
  private changed: string[] = [];
  private hasRun = false;

  constructor(
    private readonly runner: OwnRunner,
    { tests }: Project,
    scratchDir: string,
    place: string,
  ) {
    this.copy = new ProjectCopy(place, tests);
    const { variables, nodeFlags } = runner;
    this.child = new WarmChild(
      () => new ProcessChild('own/child.js', scratchDir, { role: 'own', variables, nodeFlags }),
      false,
    );
    this.child.start();
  }

  /** One at a time, since they share the copy. */
  find(project: Project, options: RunOptions): Promise<Findings> {
    const found = this.queue.then(() => this.findNow(project, options));
    this.queue = Promise.allSettled([found]);
    return found;
  }

  close(): void {
    this.child.close();
  }

  private async findNow(
    project: Project,
    { seconds = SECONDS, signal, approve = false }: RunOptions,
  ): Promise<Findings> {
    signal?.throwIfAborted();
    const { runner, copy } = this;
    const { changed, hasAddedOrRemoved } = copy.update(allFiles(project));
    // A runner reads its settings once, and Vite remembers where each import led.
    const isStale = changed.some(isSettings) || (hasAddedOrRemoved && runner.name === 'vitest');
    if (isStale && this.hasRun) this.child.replace();
    this.hasRun = true;
    this.changed.push(...changed);

    const request: OwnRequest = {
      runner,
      dir: copy.dir,
      changed: this.changed,
      only: project.tests.only,
      updatesSnapshots: approve,
    };
    const asked = {
      child: this.child,
      timeoutHelp: TIMEOUT_HELP,
      failedToStart: (it: ChildOutcome<unknown>) => this.failedToStart(it),
    };
    const found: Findings & Partial<OwnReply> = await askJest<OwnReply>(asked, request, {
      seconds,
      signal,
    });
    this.changed = [];
    const { snapshotsWritten = 0, ...findings } = found;
    const problems = await withPlaces(findings.problems ?? [], project);
    const own = { ...findings, problems, runner: runner.name, runnerVersion: runner.version };
    if (snapshotsWritten === 0) return own;
    // Whatever else a test has written stays in the copy.
    const snapshots = filterFiles(
      copy.readWritten(),
      (path) => isTest(path) || path.endsWith('.snap'),
    );
    this.changed = [...snapshots.keys()];
    const written = [...snapshots].map(([path, bytes]) => [path, decode(bytes)]);
    return approve
      ? { ...own, written: Object.fromEntries(written) }
      : { ...own, warnings: [unsaved(snapshotsWritten)] };
  }

  private failedToStart(outcome: ChildOutcome<unknown>): KataError {
    const said =
      outcome.kind === 'died'
        ? (/^\w*Error\b.*/m.exec(outcome.stderr)?.[0] ?? outcome.how)
        : 'no answer';
    return new KataError(
      `the project's ${RUNNER_TITLES[this.runner.name]} did not start (${said}).`,
      'See that `npm test` works there, then try again.',
    );
  }
}

/** The parser is loaded only when there is an error. */
async function withPlaces(problems: Problem[], project: Project): Promise<Problem[]> {
  if (problems.length === 0) return [];
  const { withPlace } = await import('./syntax-error-place.js');
  return problems.map((problem) => withPlace(problem, project));
}

function unsaved(snapshots: number): Problem {
  const message = `${count(snapshots, 'new snapshot')} would be written, and nothing is compared until then. Run your own test command, or \`kata check --approve\` in an adopted project.`;
  return { file: null, line: null, message };
}
