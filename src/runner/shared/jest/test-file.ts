// Follows jest-circus through one test file, and turns what it reports into results.
import type { Circus } from '@jest/types';
import { withMark } from '../../outer';
import type { Problem, TestResult } from '../../verdict';
import { toProblem } from './failure';
import { LateFailures } from './late-failures';
import { LateUse } from './late-use';
import { FailingMarks } from './marks';
import { reorder } from './order';
import { ProbeRecorder } from './reach';
import { describeTestFailure, type FileResult, type Reported } from './snapshot-failures';
import type { TestRun } from './test-run';
import { fullName } from './tree';

const WAIT_MS = 1000;
const STILL_PENDING =
  'Something that these tests started was still pending 1 s after the last one, so a failure in it would go unseen. Await it, or stop it.';

/** Taken now, before a test can replace it. */
const now = performance.now.bind(performance);

/** The global object of a file's tests. */
interface Sandbox {
  process: { exitCode?: number | string | null };
}

export class TestFile {
  readonly lateUse = new LateUse();
  private readonly late = new LateFailures();
  private readonly marks = new FailingMarks();
  private readonly reach: ProbeRecorder;
  private readonly process: Sandbox['process'];
  private restoreOrder?: () => void;
  /** The tests that failed after they had ended, by name. An empty name stands for no test. */
  private failedLate: string[] = [];
  private reached: (number[] | undefined)[] = [];
  private marked: boolean[] = [];

  constructor(
    private readonly run: TestRun,
    private readonly file: string,
    sandbox: object,
    private readonly becomesIdle: (withinMs: number) => Promise<boolean>,
  ) {
    this.reach = new ProbeRecorder(sandbox, run.reachedOutside);
    this.process = (sandbox as Sandbox).process;
  }

  follow(event: Circus.Event, state: Circus.State): Promise<void> | void {
    const { file, run } = this;
    this.reach.follow(event);
    this.marks.follow(event);
    run.approval?.follow(event, state);
    if (event.name === 'run_start' && run.seed !== undefined)
      this.restoreOrder = reorder(state.rootDescribeBlock, run.seed);
    if (event.name === 'test_started')
      run.send({ type: 'running', file, test: fullName(event.test) });
    if (event.name === 'test_fn_start') this.late.watch(event.test);
    if (event.name === 'error') this.late.note(event, state);
    if (event.name === 'run_finish') {
      this.restoreOrder?.();
      this.warnOfExitCode();
      this.reached = this.reach.list(state.rootDescribeBlock);
      this.marked = this.marks.finish(state.rootDescribeBlock);
      this.failedLate = this.late.owners(state).map(fullName);
    }
    if (event.name === 'run_describe_finish' && !event.describeBlock.parent)
      return this.waitForPending();
  }

  /** Adds to the run what Jest has reported. */
  end({ testResults, testExecError }: FileResult): void {
    const { file, run } = this;
    testResults.forEach((test, index) => {
      const result = this.toResult(test, index);
      run.found.tests.push(this.marked[index] ? withMark(result) : result);
    });
    if (testExecError)
      run.found.problems.push(this.explainIfLate(toProblem(testExecError, run.site, file), ''));
    else if (testResults.length === 0) run.found.empty.push(file);
  }

  private async waitForPending(): Promise<void> {
    const { file, run } = this;
    const start = now();
    run.send({ type: 'running', file });
    await this.lateUse.begin();
    if (!(await this.becomesIdle(WAIT_MS)))
      run.found.warnings.push({ file, line: null, message: STILL_PENDING });
    this.lateUse.end();
    run.send({ type: 'waited', ms: now() - start });
  }

  private warnOfExitCode(): void {
    const { file, process, run } = this;
    const code = Number(process.exitCode ?? 0);
    if (code === 0) return;
    const message = `These tests left process.exitCode at ${code}, so plain Jest exits with ${code} even when they pass. Set it back to 0 in afterEach.`;
    run.found.warnings.push({ file, line: null, message });
    // The next file would be blamed for it too.
    process.exitCode = undefined;
  }

  private toResult(test: Reported, index: number): TestResult {
    const { kind, message, place } = describeTestFailure(test, this.run.site);
    // Jest loses the line of a test that timed out, whose failure is at that very line.
    const line = test.location?.line ?? (place?.file === this.file ? place.line : null) ?? 0;
    return {
      name: test.fullName,
      title: test.title,
      status: test.status === 'passed' || test.status === 'failed' ? test.status : 'skipped',
      message:
        message &&
        this.explainIfLate({ message, line: place?.line ?? line }, test.fullName).message,
      kind,
      file: this.file,
      line,
      failedAt: place,
      assertions: test.numPassingAsserts + (test.status === 'failed' ? 1 : 0),
      todo: test.status === 'todo' || undefined,
      reached: this.reached[index],
    };
  }

  private explainIfLate<T extends Pick<Problem, 'message' | 'line'>>(failure: T, test: string): T {
    if (!this.failedLate.includes(test)) return failure;
    const what = failure.line ? `line ${failure.line}` : 'this';
    const help = `No test waited for ${what}, which failed late. Look for a missing await.`;
    return { ...failure, message: `${failure.message}\n\n${help}` };
  }
}
