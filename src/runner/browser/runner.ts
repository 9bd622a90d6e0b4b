import { type Files, textFiles } from '../../common/files';
import { limits } from '../limits';
import type { RunOptions, TestRunner } from '../test-runner';
import { allFiles, candidatesOf, type Project, testFiles, toProject } from '../project';
import type { Trace } from '../trace';
import { type Findings, overflowed, toVerdict, type Verdict } from '../verdict';
import { withAnySignal } from '../shared/any-signal';
import { classifyAll } from '../shared/classify';
import { forOurJest, undoForOurJest } from '../shared/for-our-jest';
import { rootsToCheck, runWithTypes, type TypeCheck, withoutRunning } from '../shared/with-types';
import { Compiler } from './compiler';
import { fastCheckFor } from './fast-check';
import { JestWorker } from './jest-worker';
import { type Language, textsOf } from './language';
import type { Texts, TraceRequest } from './protocol';
import { failedToStart } from './worker-child';
import { StoppedError } from './worker-error';

const REHEARSAL = textFiles({ 'a.test.ts': "it('warms up', () => expect(1).toBe(0));" });

/** The one operation, on a page: run these tests against that source, and return a verdict. */
export class PageRunner implements TestRunner {
  private readonly compiler: Compiler;
  private readonly jest: JestWorker;
  private stopping = new AbortController();

  constructor(private readonly language: Language) {
    this.compiler = new Compiler(language);
    this.jest = new JestWorker(language);
  }

  /** Starts the workers now, so that they warm up while the learner reads. */
  warmUp(): this {
    this.jest.start();
    // Whatever goes wrong here goes wrong again in the first real run, which reports it.
    this.run(toProject('.', candidatesOf(REHEARSAL), []), { types: false }).catch(() => {});
    return this;
  }

  /** Gets ready to run files that are being typed. It runs none of them. */
  prepare(files: Files): void {
    this.compiler.compileAhead(textsOf(forOurJest(files)));
  }

  /** Ends every run that is under way. Each then rejects, as when a worker fails. */
  stop(): void {
    this.stopping.abort(new StoppedError());
    this.stopping = new AbortController();
  }

  async run(project: Project, options: RunOptions = {}): Promise<Verdict> {
    const findings = await this.untilStopped(
      options.signal,
      async (signal) => withoutRunning(project) ?? this.find(project, { ...options, signal }),
    );
    const written = findings.written && undoForOurJest(findings.written, allFiles(project));
    return toVerdict(withStackLimit(classifyAll({ ...findings, written }, allFiles(project))));
  }

  /** Runs the tests of one file again, or all, with probes. Undefined if that run does not end. */
  async trace(
    project: Project,
    trace: TraceRequest,
    { seconds = limits.seconds, signal }: RunOptions = {},
  ): Promise<Trace | undefined> {
    const texts = textsOf(forOurJest(allFiles(project)));
    const request = {
      tests: trace.file ? [trace.file] : testFiles(project.tests),
      texts,
      scripts: await this.compiler.compileWithProbes(texts),
      fastCheck: (await fastCheckFor(texts))?.code,
      trace,
    };
    const found = await this.untilStopped(signal, (either) =>
      this.jest.run(request, { seconds, signal: either, isChosen: true }),
    );
    return found.trace && { ...found.trace, logs: found.logs ?? [] };
  }

  private untilStopped<Result>(
    superseded: AbortSignal | undefined,
    work: (signal: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    const signals = superseded ? [superseded, this.stopping.signal] : [this.stopping.signal];
    return withAnySignal(signals, async (signal) => {
      signal.throwIfAborted();
      // A worker is given a moment to end by itself, and the learner need not wait for that.
      const stopped = new Promise<never>((_, reject) =>
        signal.addEventListener(
          'abort',
          () => signal.reason instanceof StoppedError && reject(signal.reason),
        ),
      );
      return Promise.race([stopped, work(signal).finally(() => signal.throwIfAborted())]);
    });
  }

  private find(project: Project, options: RunOptions): Promise<Findings> {
    const { types = true, seconds = limits.seconds, entries, approve, signal } = options;
    const { only, seed } = project.tests;
    const texts = textsOf(forOurJest(allFiles(project)));
    const tests = testFiles({ ...project.tests, only: undefined }).filter(
      (path) => only?.includes(path) ?? true,
    );
    const roots = rootsToCheck(tests, Object.keys(texts), entries);
    return runWithTypes(
      async (superseded) => {
        const request = {
          tests,
          texts,
          scripts: await this.compiler.compile(texts),
          fastCheck: (await fastCheckFor(texts))?.code,
          seed,
          approve,
        };
        return this.jest.run(request, { seconds, signal: superseded, isChosen: Boolean(only) });
      },
      () => (types && tests.length > 0 ? this.checkTypes(texts, roots) : undefined),
      signal,
    );
  }

  private async checkTypes(texts: Texts, roots: string[]): Promise<TypeCheck> {
    const outcome = await this.language.attempt('check', texts, roots);
    if (outcome.kind === 'died') throw failedToStart('The type checker', outcome);
    return outcome;
  }
}

/**
 * A browser may have half the call stack that Node has, and nothing tells a deep recursion from an
 * endless one. So a test that overflows it may be right, and the page gives no red for it.
 */
function withStackLimit(findings: Findings): Findings {
  const test = findings.tests?.find(overflowed);
  if (!test || findings.cause) return findings;
  const { file, line } = test.failedAt ?? test;
  const message = `The test "${test.name}" went past the limit of the call stack in this browser. Look for a function that calls itself without end. If it does end, write it as a loop, or download your work: a terminal may allow more.`;
  return {
    ...findings,
    cause: 'stack-overflow',
    problems: [{ file, line, message, kind: 'stack-overflow' }],
  };
}
