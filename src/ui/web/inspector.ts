// Looks closer at the run that is shown, by running its files again with probes.
import { signal } from '@preact/signals';
import type { WatchState } from '../../coach/watch/state';
import type { TraceRequest } from '../../runner/browser/protocol';
import type { PageRunner } from '../../runner/browser/runner';
import type { Project } from '../../runner/project';
import type { RunOptions } from '../../runner/test-runner';
import type { Trace } from '../../runner/trace';
import { type TestResult, timedOut, type Verdict } from '../../runner/verdict';

/** Nothing is set unless a test was chosen, or the run took too long. */
export interface Inspection {
  test?: TestResult;
  trace?: Trace;
  isTracing?: boolean;
}

export class Inspector {
  readonly inspection = signal<Inspection>({});
  private project?: Project;
  private verdict?: Verdict;
  private tracing = new AbortController();

  constructor(
    private readonly runner: PageRunner,
    private readonly options: RunOptions,
  ) {}

  /** A new light ends the choice of a test. After a timeout, the loop is looked for unasked. */
  follow({ project, report }: WatchState): void {
    if (report?.verdict === this.verdict) return;
    [this.project, this.verdict] = [project, report?.verdict];
    this.showAll();
    if (timedOut(this.verdict)) void this.trace({});
  }

  choose(test: TestResult): void {
    const testIndex = this.verdict!.tests.filter(({ file }) => file === test.file).indexOf(test);
    this.showAll();
    if (test.status === 'skipped') this.inspection.value = { test };
    else void this.trace({ file: test.file, testIndex }, test);
  }

  showAll(): void {
    this.tracing.abort();
    this.inspection.value = {};
  }

  private async trace(request: TraceRequest, test?: TestResult): Promise<void> {
    const { signal } = (this.tracing = new AbortController());
    this.inspection.value = { test, isTracing: true };
    // The page says that there is no trace. A worker that has failed is named by the next run.
    const trace = await this.runner
      .trace(this.project!, request, { ...this.options, signal })
      .catch(() => undefined);
    if (!signal.aborted) this.inspection.value = { test, trace };
  }
}
