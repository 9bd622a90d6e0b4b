import { askJest, failedToStart, type JestFindings } from './ask-jest';
import { limits } from './limits';
import { isDeclaration, isScript } from './paths';
import { allFiles, type Project, testFiles } from './project';
import type { JestReply, Request } from './protocol';
import { Scratch } from './scratch';
import { type Findings, type Problem, toVerdict, type Verdict } from './verdict';
import { WarmChild } from './warm-child';

export interface RunOptions {
  /** False when the tests run on someone else's source, where a type error is no evidence. */
  types?: boolean;
  seconds?: number;
  /** Source files to type-check although no test imports them. */
  entries?: string[];
  /** Aborted when a newer run supersedes this one, which then rejects. */
  signal?: AbortSignal;
}

const TYPE_CHECK_SECONDS = 30;

/** The one operation: run these tests against that source, and return a verdict. */
export class Runner {
  private readonly scratch = new Scratch();
  private readonly jest: WarmChild<JestReply>;
  private readonly compiler: WarmChild<Problem[]>;

  /** A spare Jest costs memory, and saves the wait for a new one after a loop or a crash. */
  constructor({ spare = false } = {}) {
    this.jest = new WarmChild('jest.js', this.scratch.dir, spare);
    this.compiler = new WarmChild('compiler.js', this.scratch.dir, false);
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
    const { types = true, seconds = limits.seconds, entries = [], signal } = options;
    const overLimit = project.tests.overLimit ?? project.source.overLimit;
    if (overLimit) return { cause: 'limit', problems: [overLimit] };
    const paths = [...allFiles(project).keys()];
    const tests = testFiles(project.tests);
    if (tests.length === 0) return { cause: 'no-tests', problems: findMisnamedTests(project) };

    const findings = await this.scratch.with(project, async (dir) => {
      const request = { dir, files: tests, ...settingsOf(project) };
      const extra = paths.filter((path) => isDeclaration(path) || entries.includes(path));
      // Types are checked beside the run. A type error decides the light, so it ends the run early.
      const typeError = new AbortController();
      const superseded = AbortSignal.any([typeError.signal, ...(signal ? [signal] : [])]);
      const [ran, checked] = await Promise.allSettled([
        askJest(this.jest, request, { seconds, signal: superseded }),
        types ? this.checkTypes({ ...request, files: [...tests, ...extra] }, typeError) : undefined,
      ]);
      if (checked.status === 'rejected') throw checked.reason;
      if (checked.value) return checked.value;
      if (ran.status === 'rejected') throw ran.reason;
      return ran.value;
    });
    signal?.throwIfAborted();
    return findings;
  }

  readonly close = (): void => {
    process.off('exit', this.close);
    this.jest.close();
    this.compiler.close();
    this.scratch.remove();
  };

  private async checkTypes(
    request: Request,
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

function settingsOf({ tests, source }: Project): Pick<Request, 'strictness' | 'aliases'> {
  return {
    strictness: source.settings.strictness ?? tests.settings.strictness,
    aliases: { ...tests.settings.aliases, ...source.settings.aliases },
  };
}

function findMisnamedTests(project: Project): Problem[] {
  const message = 'This file holds tests, but Jest runs only files named like name.test.ts.';
  return [...allFiles(project)]
    .filter(([path, bytes]) => isScript(path) && /^\s*(it|test|describe)\(/m.test(bytes.toString()))
    .map(([file]) => ({ file, line: null, message }));
}
