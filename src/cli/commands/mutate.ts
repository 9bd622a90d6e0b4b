import { KataRunner } from '../../kata/kata-runner';
import type { Mutant } from '../../runner/mutants';
import { mutate } from '../../runner/mutation/mutate';
import { findCodeChanges, loadStryker } from '../../runner/node/measure/stryker';
import { chooseKata } from '../choose-kata';
import { workspaceOr } from '../choose-workspace';
import type { Options } from '../options';
import { type ExitCode, progress, report } from '../../ui/terminal/output';
import { describeMutation } from '../../ui/terminal/mutation';
import { describeVerdict } from '../../ui/terminal/verdict';
import { findTarget } from '../target';
import { withRunner } from '../with-runner';

export function run(options: Options, typed?: string): Promise<ExitCode> {
  return withRunner(async (warm) => {
    const target = findTarget(
      chooseKata(options),
      typed ?? workspaceOr(options, () => process.cwd()),
    );
    const runner = new KataRunner(warm, target.kata, options.timeout);
    const project = runner.withPackages(target.read());
    await loadStryker();
    const verdict = await runner.runWithTypes(project);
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
      onProgress,
    });
    progress('');
    const { killed, survived } = mutation;
    const data = {
      killed: killed.length,
      survived: survived.map(toJson),
      caught: killed.map(toJson),
    };
    report(options, data, () => describeMutation(mutation, project.source));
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
