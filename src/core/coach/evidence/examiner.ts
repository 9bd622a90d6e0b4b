import { readBug, readStep } from '../../kata/contents';
import { type Bug, finalStep, type Step } from '../../kata/kata';
import type { KataRunner } from '../../kata/kata-runner';
import type { Project, Side } from '../../project';
import { failures, type Problem, type TestResult, type Verdict } from '../../verdict';
import type { Course } from '../course';
import { findBorrowing } from '../rules/borrowing';

/** A learner's tests, sorted by what the kata's final source makes of them. */
export interface Truth {
  true: TestResult[];
  /** These hold the failure on the final source. */
  false: TestResult[];
  /** These use something that only the learner's source has, so they are evidence of nothing. */
  unjudged: TestResult[];
}

/** A failure that comes from something not being there, and not from a wrong answer. */
export const MISSING_NAME =
  /is not a (function|constructor)|is not defined|Cannot find module|ENOENT/;

/** Answers questions about one version of a learner's work, by running it against the kata's. */
export class Examiner {
  /** Whether one of its runs timed out, which may have been the machine's doing. */
  timedOut = false;

  constructor(
    private readonly runner: KataRunner,
    readonly course: Course,
    readonly work: Project,
    private readonly signal?: AbortSignal,
  ) {}

  run(tests: Side, source: Side): Promise<Verdict> {
    return this.noting(this.runner.compare(tests, source, this.signal));
  }

  /** Whether the step's own tests pass on the learner's source. */
  async hasBehaviour(): Promise<boolean> {
    return (await this.run(readStep(this.course.step).tests, this.work.source)).light === 'green';
  }

  /** Sorts the tests that ran in the learner's own verdict. */
  async sortByTruth(own: Verdict): Promise<Truth> {
    const onFinal = await this.run(this.work.tests, this.finalSource());
    const borrows = findBorrowing(
      this.work.tests,
      own.tests,
      onFinal.failed > 0 ? await this.errorsOnFinal() : [],
    );
    const results = byIdentity(onFinal.tests);
    const truth: Truth = { true: [], false: [], unjudged: [] };
    for (const [identity, test] of byIdentity(own.tests)) {
      const result = results.get(identity);
      const isWrong =
        result?.status === 'failed' && !borrows(test) && !MISSING_NAME.test(result.message);
      if (test.status === 'skipped') continue;
      if (result?.status === 'passed') truth.true.push(test);
      else if (isWrong) truth.false.push(result);
      else truth.unjudged.push(test);
    }
    return truth;
  }

  /** The true tests that fail on a step's source. */
  failingOn(step: Step, own: Verdict, truth: Truth): Promise<TestResult[]> {
    return this.failingOnSource(readStep(step).source, own, truth);
  }

  async uncaughtBugs(own: Verdict, truth: Truth): Promise<Bug[]> {
    const { step } = this.course;
    const uncaught: Bug[] = [];
    for (const bug of step.bugs) {
      if ((await this.failingOnSource(readBug(step, bug), own, truth)).length === 0)
        uncaught.push(bug);
    }
    return uncaught;
  }

  /** Runs the learner's test files, or only some, on the final source with types. */
  showOnFinal(only?: string[]): Promise<Verdict> {
    const project = { tests: { ...this.work.tests, only }, source: this.finalSource() };
    return this.noting(this.runner.show(project, this.signal));
  }

  private async noting(run: Promise<Verdict>): Promise<Verdict> {
    const verdict = await run;
    this.timedOut ||= verdict.cause === 'timeout';
    return verdict;
  }

  /** Where the tests do not compile on the final source, as with an import of a constant that it lacks. */
  private async errorsOnFinal(): Promise<Problem[]> {
    const { problems } = await this.showOnFinal();
    return problems.filter(({ file, code }) => code && this.work.tests.files.has(file ?? ''));
  }

  private async failingOnSource(source: Side, own: Verdict, truth: Truth): Promise<TestResult[]> {
    if (truth.true.length === 0) return [];
    const there = await this.run(this.work.tests, source);
    const [results, failed] = [byIdentity(there.tests), failures(there)];
    return [...byIdentity(own.tests)]
      .filter(
        ([identity, test]) => truth.true.includes(test) && failed.includes(results.get(identity)!),
      )
      .map(([, test]) => test);
  }

  private finalSource(): Side {
    return readStep(finalStep(this.course.kata, this.course.step)).source;
  }
}

/** Keys that match a test across runs. Names will not do: they can repeat, or be built from the source. */
function byIdentity(tests: TestResult[]): Map<string, TestResult> {
  const seen = new Map<string, number>();
  return new Map(
    tests.map((test) => {
      const place = `${test.file}:${test.line}`;
      seen.set(place, (seen.get(place) ?? 0) + 1);
      return [`${place}#${seen.get(place)}`, test];
    }),
  );
}
