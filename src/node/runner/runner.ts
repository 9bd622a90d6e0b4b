import { limits } from '../../core/limits';
import { isDeclaration, isScript } from '../../core/paths';
import type { RunOptions, TestRunner } from '../../core/ports';
import { allFiles, type Project, testFiles } from '../../core/project';
import { type Findings, type Problem, toVerdict, type Verdict } from '../../core/verdict';
import { askJest, failedToStart, type JestFindings } from './ask-jest';
import type { AskOptions } from './child';
import { classifyAll } from './classify';
import { undoForOurJest } from './for-our-jest';
import { findJestConfig } from './manifest';
import type { CheckRequest, JestReply, Plan, Request } from './protocol';
import { Scratch } from './scratch';
import { readSettings } from './settings';
import { WarmChild } from './warm-child';

const TYPE_CHECK_SECONDS = 30;

/** The one operation: run these tests against that source, and return a verdict. */
export class Runner implements TestRunner {
  private readonly scratch = new Scratch();
  private readonly jest: WarmChild<JestReply>;
  private readonly compiler: WarmChild<Problem[]>;
  private readonly installs = new Map<string, number>();

  /** A spare Jest costs memory, and saves the wait for a new one after a loop or a crash. */
  constructor({ spare = false } = {}) {
    this.jest = new WarmChild('jest/child.js', this.scratch.dir, spare);
    this.compiler = new WarmChild('types/child.js', this.scratch.dir, false);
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
  async find(project: Project, options: RunOptions): Promise<JestFindings> {
    const { seconds = limits.seconds, signal, approve } = options;
    const overLimit = project.tests.overLimit ?? project.source.overLimit;
    if (overLimit) return { cause: 'limit', problems: [overLimit] };
    const paths = [...allFiles(project).keys()].sort();
    if (!paths.some(isScript)) return { cause: 'no-tests' };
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
      return planned.plan ? this.follow(planned.plan, request, { ...options, seconds }) : planned;
    });
    signal?.throwIfAborted();
    const written = findings.written && undoForOurJest(findings.written, allFiles(project));
    return classifyAll({ ...findings, written });
  }

  readonly close = (): void => {
    process.off('exit', this.close);
    this.jest.close();
    this.compiler.close();
    this.scratch.remove();
  };

  /** Both children remember what they have read of a package. */
  private noticeInstalls({ tests, source }: Project): void {
    for (const { dir, installedAt = 0 } of [tests, source]) {
      const isNew = installedAt !== (this.installs.get(dir) ?? installedAt);
      if (isNew) [this.jest, this.compiler].forEach((child) => child.replace());
      this.installs.set(dir, installedAt);
    }
  }

  /** A config is code, so Jest's child reads it, within the limits of any run. */
  private async plan(project: Project, request: Request, ask: AskOptions): Promise<JestFindings> {
    const { hasOwnConfig, files, only } = project.tests;
    const config = hasOwnConfig && findJestConfig(files);
    const planned: JestFindings = config
      ? await askJest(this.jest, { task: 'plan', ...request, ...config }, ask)
      : { plan: { suites: [{ tests: testFiles(project.tests), options: {} }] } };
    return only && planned.plan ? { plan: narrow(planned.plan, only) } : planned;
  }

  /** Types are checked beside the run. A type error decides the light, so it ends the run early. */
  private async follow(
    plan: Plan,
    request: Request,
    { types = true, entries = [], seconds, signal }: RunOptions & AskOptions,
  ): Promise<JestFindings> {
    const tests = plan.suites.flatMap((suite) => suite.tests);
    const extra = request.paths.filter((path) => isDeclaration(path) || entries.includes(path));
    const checksTypes = types && !plan.ignoresTypes && tests.length > 0;
    const typeError = new AbortController();
    const superseded = AbortSignal.any([typeError.signal, ...(signal ? [signal] : [])]);
    const [ran, checked] = await Promise.allSettled([
      askJest(this.jest, { task: 'run', ...request, plan }, { seconds, signal: superseded }),
      checksTypes && this.checkTypes({ ...request, roots: [...tests, ...extra] }, typeError),
    ]);
    if (checked.status === 'rejected') throw checked.reason;
    if (checked.value) return checked.value;
    if (ran.status === 'rejected') throw ran.reason;
    return ran.value;
  }

  private async checkTypes(
    request: CheckRequest,
    found: AbortController,
  ): Promise<Findings | undefined> {
    const outcome = await this.compiler.ask(request, { seconds: TYPE_CHECK_SECONDS });
    if (outcome.kind === 'died') throw failedToStart('The type checker', outcome);
    if (outcome.kind === 'done' && outcome.reply.length === 0) return undefined;
    found.abort();
    if (outcome.kind === 'done') return { cause: 'compile', problems: outcome.reply };
    const message = `The type check took over ${TYPE_CHECK_SECONDS} s. Look for a type that refers to itself.`;
    return { cause: 'timeout', problems: [{ file: null, line: null, message }] };
  }
}

function narrow(plan: Plan, only: string[]): Plan {
  const suites = plan.suites.map(({ tests, options }) => ({
    tests: tests.filter((test) => only.includes(test)),
    options,
  }));
  return { ...plan, suites, isChosen: true };
}
