import { KataRunner } from '../../kata/kata-runner';
import type { Project } from '../../runner/project';
import type { Verdict } from '../../runner/verdict';
import { asPart } from '../../runner/part';
import { TestChooser } from '../../runner/test-chooser';
import { chooseKata } from '../choose-kata';
import type { Options } from '../options';
import { type ExitCode, paint, plain, report } from '../../ui/terminal/output';
import { describeCoverage } from '../../ui/terminal/coverage';
import { describeVerdict } from '../../ui/terminal/verdict';
import { cross, findSource, findTarget, type Target } from '../target';
import { withRunner } from '../with-runner';

interface TestOptions extends Options {
  source?: string;
  coverage?: boolean;
  watch?: boolean;
  poll?: boolean;
}

export function run(options: TestOptions, typed: string): Promise<ExitCode> {
  return withRunner(
    async (warm) => {
      const kata = chooseKata(options);
      const target = findTarget(kata, typed);
      const other = options.source === undefined ? undefined : findSource(kata, options.source);
      const runner = new KataRunner(warm, target.kata, options.timeout);
      const read = (): Project =>
        runner.withPackages(other ? cross(target.read(), other.read()) : target.read());

      const chooser = new TestChooser(target.part);
      const test = async (whole: Project, signal?: AbortSignal): Promise<ExitCode> => {
        const project = chooser.choose(whole);
        const verdict = asPart(await runner.runWithTypes(project, signal), project, target.part);
        chooser.note(whole, verdict);
        const coverage =
          options.coverage && verdict.light !== 'amber' && !verdict.runner
            ? await (
                await import('../../runner/node/measure/coverage.js')
              ).measureCoverage(warm, project, { ...runner.options, signal })
            : undefined;
        const meantToFail = !other && target.phase?.kind === 'red';
        report(options, { runner: 'workbook', ...verdict, meantToFail, coverage }, () => [
          paint.bold(plain(title(target, other))),
          '',
          ...describeVerdict(verdict, project),
          ...explain(verdict, meantToFail),
          ...(options.coverage && verdict.runner
            ? [`For coverage, run \`npx ${verdict.runner} --coverage\` in the project.`]
            : []),
          ...(coverage ? describeCoverage(coverage, project.source) : []),
        ]);
        return verdict.light === 'green' ? 0 : 1;
      };

      if (!options.watch) return test(read());
      const { testOnEverySave } = await import('../test-on-save.js');
      return testOnEverySave({
        ...options,
        dirs: [target.dir, ...(other ? [other.dir] : [])],
        read,
        test,
      });
    },
    { spare: options.watch },
  );
}

function title(target: Target, other?: Target): string {
  return other ? `The tests of ${target.label} on the source of ${other.label}` : target.label;
}

function explain({ light, cause, skipped, part }: Verdict, meantToFail: boolean): string[] {
  if (meantToFail && light !== 'green') {
    const compiling = cause === 'compile' ? ' Not compiling is failing.' : '';
    return [`This phase is meant to be red: its test comes before the code.${compiling}`];
  }
  if (cause !== 'no-tests' || skipped > 0) return [];
  if (part?.tests.length === 0)
    return [plain(`No test file imports ${part.target}. Write one that does.`)];
  return ['Write a test with `it(...)` in a file named like test/name.test.ts.'];
}
