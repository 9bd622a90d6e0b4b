import { limits } from '../limits';
import type { RunOptions, TestRunner } from '../test-runner';
import { allFiles, isOnlyLargeData, type Project, testFiles } from '../project';
import { type Problem, toVerdict, type Verdict } from '../verdict';
import { askJest } from '../shared/ask-jest';
import type { AskOptions, ChildOutcome } from '../shared/child';
import { classifyAll } from '../shared/classify';
import { undoForOurJest } from '../shared/for-our-jest';
import { WarmChild } from '../shared/warm-child';
import {
  rootsToCheck,
  runWithTypes,
  TYPE_CHECK_SECONDS,
  type TypeCheck,
  withoutRunning,
} from '../shared/with-types';
import { findJestConfig } from './manifest';
import { chooseRunner } from './own/choose';
import { OwnRuns } from './own/own-runs';
import type { OwnRunner } from './own/protocol';
import { stampOfHiddenFiles } from './own/project-copy';
import { ProcessChild } from './process-child';
import type { CheckRequest, JestReply, Plan, PlanRequest, Request, RunRequest } from './protocol';
import { Scratch } from './scratch';
import { readSettings } from './settings';
import { KataError } from '../../common/errors';

const TIMEOUT_HELP = 'Look for a loop or a promise that never ends, or raise --timeout.';

/** The one operation: run these tests against that source, and return a verdict. */
export class Runner implements TestRunner {
  private readonly scratch = new Scratch();
  private readonly jest: WarmChild<JestReply>;
  private readonly compiler: WarmChild<Problem[]>;
  /** For the project that last needed its own runner. Its key holds all that would make it stale. */
  private own?: { key: string; runs: OwnRuns };
  private readonly installs = new Map<string, number>();

  /** A spare Jest costs memory, and saves the wait for a new one after a loop or a crash. */
  constructor({ spare = false } = {}) {
    const { dir } = this.scratch;
    this.jest = new WarmChild(
      (isSpare) => new ProcessChild('jest/child.js', dir, isSpare ? { role: 'spare' } : {}),
      spare,
    );
    this.compiler = new WarmChild(() => new ProcessChild('types/child.js', dir), false);
    process.once('exit', this.close);
  }

  /** Starts the children now, so that they warm up while the caller does something else. */
  warmUp(): this {
    this.jest.start();
    this.compiler.start();
    return this;
  }

  async run(project: Project, options: RunOptions = {}): Promise<Verdict> {
    return toVerdict(await this.find(project, options));
  }

  /** As `run`, before the findings are given a light. */
  async find(project: Project, options: RunOptions): Promise<JestReply> {
    const findings = await this.findWithEither(project, options);
    options.signal?.throwIfAborted();
    return classifyAll(findings, allFiles(project));
  }

  readonly close = (): void => {
    process.off('exit', this.close);
    this.jest.close();
    this.compiler.close();
    this.own?.runs.close();
    this.scratch.remove();
  };

  private async findWithEither(project: Project, options: RunOptions): Promise<JestReply> {
    const choice = chooseRunner(project);
    if (!choice) return (await this.findWithOurs(project, options, false))!;
    const isKnownToNeedOwn = choice.isNeeded || this.own?.key === keyOf(choice.runner, project);
    const ours = isKnownToNeedOwn ? undefined : await this.findWithOurs(project, options, true);
    return ours ?? this.findWithOwn(choice.runner, project, options);
  }

  /** With `hasOwnJest`, it is undefined if the project's config proves to need that. */
  private async findWithOurs(
    project: Project,
    options: RunOptions,
    hasOwnJest: boolean,
  ): Promise<JestReply | undefined> {
    const { seconds = usualSeconds(project), signal, approve } = options;
    const unrun = withoutRunning(project);
    if (unrun) return unrun;
    const paths = [...allFiles(project).keys()].sort();
    this.noticeInstalls(project);

    const findings = await this.scratch.with(project, async (dir) => {
      const request = {
        dir,
        paths,
        settings: readSettings(project),
        seed: project.tests.seed,
        approve,
      };
      const planned = await this.plan(project, request, { seconds, signal });
      if (hasOwnJest && (!planned.plan || planned.plan.needsOwnJest)) return undefined;
      return planned.plan ? this.follow(planned.plan, request, { ...options, seconds }) : planned;
    });
    const written = findings?.written && undoForOurJest(findings.written, allFiles(project));
    return findings && { ...findings, written };
  }

  private async findWithOwn(
    runner: OwnRunner,
    project: Project,
    options: RunOptions,
  ): Promise<JestReply> {
    const unrun = withoutRunning(project);
    if (unrun && !unrun.problems?.some(isOnlyLargeData))
      return { ...unrun, runner: runner.name, runnerVersion: runner.version };
    const key = keyOf(runner, project);
    if (this.own?.key !== key) {
      this.own?.runs.close();
      [this.jest, this.compiler].forEach((child) => child.replace());
      this.own = {
        key,
        runs: new OwnRuns(runner, project, this.scratch.dir, this.scratch.newFolder()),
      };
    }
    return this.own.runs.find(project, options);
  }

  /** Both children remember what they have read of a package. */
  private noticeInstalls({ tests, source }: Project): void {
    for (const { dir, installedAt = 0 } of [tests, source]) {
      const isNew = installedAt !== (this.installs.get(dir) ?? installedAt);
      if (isNew) [this.jest, this.compiler].forEach((child) => child.replace());
      this.installs.set(dir, installedAt);
    }
  }

  /** A config is code, so Jest's child reads it, within the limits of any run. */
  private async plan(project: Project, request: Request, ask: AskOptions): Promise<JestReply> {
    const { hasOwnConfig, files, only } = project.tests;
    const config = hasOwnConfig && findJestConfig(files);
    const planned: JestReply = config
      ? await this.ask({ task: 'plan', ...request, ...config }, ask)
      : { plan: { suites: [{ tests: testFiles(project.tests), options: {} }] } };
    return only && planned.plan ? { plan: narrow(planned.plan, only) } : planned;
  }

  private async follow(
    plan: Plan,
    request: Request,
    { types = true, entries, seconds, signal }: RunOptions & AskOptions,
  ): Promise<JestReply> {
    const tests = plan.suites.flatMap((suite) => suite.tests);
    const roots = rootsToCheck(tests, request.paths, entries);
    const checksTypes = types && !plan.ignoresTypes && tests.length > 0;
    return runWithTypes(
      (superseded) => this.ask({ task: 'run', ...request, plan }, { seconds, signal: superseded }),
      () => (checksTypes ? this.checkTypes({ ...request, roots }) : undefined),
      signal,
    );
  }

  private ask(request: PlanRequest | RunRequest, options: AskOptions): Promise<JestReply> {
    return askJest(
      {
        child: this.jest,
        timeoutHelp: TIMEOUT_HELP,
        failedToStart: (it) => failedToStart('Jest', it),
      },
      request,
      options,
    );
  }

  private async checkTypes(request: CheckRequest): Promise<TypeCheck> {
    const outcome = await this.compiler.ask(request, { seconds: TYPE_CHECK_SECONDS });
    if (outcome.kind === 'died') throw failedToStart('The type checker', outcome);
    return outcome;
  }
}

function keyOf(runner: OwnRunner, { tests }: Project): string {
  return JSON.stringify([runner, tests.dir, tests.installedAt, stampOfHiddenFiles(tests.dir)]);
}

/** The limit is for a whole run, so a project with many test files gets more. */
function usualSeconds({ tests }: Project): number {
  return limits.seconds * Math.max(Math.floor(testFiles(tests).length / 5), 1);
}

function narrow(plan: Plan, only: string[]): Plan {
  const suites = plan.suites.map(({ tests, options }) => ({
    tests: tests.filter((test) => only.includes(test)),
    options,
  }));
  return { ...plan, suites, isChosen: true };
}

function failedToStart(tool: string, outcome: ChildOutcome<unknown>): KataError {
  const said =
    outcome.kind === 'died'
      ? (/^\w*Error: .*/m.exec(outcome.stderr)?.[0] ?? outcome.how)
      : 'no answer';
  return new KataError(`${tool} did not run (${said}).`, 'Run `kata doctor` to check the install.');
}
