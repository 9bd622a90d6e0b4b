import { KataRunner } from '../../kata/kata-runner';
import type { Mutant } from '../../runner/mutants';
import { mutate } from '../../runner/mutation/mutate';
import { findCodeChanges, loadStryker } from '../../runner/node/measure/stryker';
import { KataError } from '../../common/errors';
import { isLarge, testsTouching, withOnly } from '../../runner/part';
import { chooseLines } from '../mutated-lines';
import { chooseKata } from '../choose-kata';
import { workspaceOr } from '../choose-workspace';
import type { Options } from '../options';
import { type ExitCode, plain, progress, report } from '../../ui/terminal/output';
import { describeMutation } from '../../ui/terminal/mutation';
import { describeRunner, describeVerdict } from '../../ui/terminal/verdict';
import { findTarget } from '../target';
import { withRunner } from '../with-runner';

export function run(options: Options & { since?: string }, typed?: string): Promise<ExitCode> {
  return withRunner(async (warm) => {
    const target = findTarget(
      chooseKata(options),
      typed ?? workspaceOr(options, () => process.cwd()),
    );
    const runner = new KataRunner(warm, target.kata, options.timeout);
    const whole = runner.withPackages(target.read());
    const lines = chooseLines(whole, target.part, options.since);
    // In a small project any test may reach a file, also without importing it.
    const only = lines && isLarge(whole) ? testsTouching([...lines.keys()], whole) : undefined;
    const project = withOnly(whole, only);
    if (lines?.size === 0) {
      report(options, { killed: 0, survived: [], caught: [] }, () => [
        plain(`No source has changed since ${options.since}.`),
      ]);
      return 0;
    }
    if (only?.length === 0)
      throw new KataError(
        `no test file imports ${[...lines!.keys()].join(', ')}.`,
        'Write a test for it, then try again.',
      );
    const [verdict] = await Promise.all([runner.runWithTypes(project), loadStryker()]);
    if (verdict.light !== 'green') {
      const refusal =
        'kata: mutants tell nothing until the tests are green.\nMake them pass, then try again.';
      process.stderr.write([...describeVerdict(verdict, project), '', refusal, ''].join('\n'));
      if (options.json) report(options, { refused: true, verdict }, () => []);
      return 1;
    }

    const mutation = await mutate(warm, project, verdict, {
      ...runner.options,
      findChanges: findCodeChanges,
      lines,
      onProgress,
    });
    progress('');
    const { killed, survived } = mutation;
    const data = {
      runner: verdict.runner ?? 'workbook',
      killed: killed.length,
      survived: survived.map(toJson),
      caught: killed.map(toJson),
    };
    report(options, data, () => [
      ...describeRunner(verdict),
      ...describeMutation(mutation, project.source),
    ]);
    return survived.length === 0 ? 0 : 1;
  });
}

function onProgress(done: number, total: number): void {
  const line = `Trying mutant ${done + 1} of ${total}`;
  if (process.stderr.isTTY) progress(line);
  else if (done % 10 === 0) process.stderr.write(`${line}\n`);
}

function toJson({ file, line, column, mutator, original, replacement }: Mutant): object {
  return { file, line, column, mutator, original, replacement };
}
