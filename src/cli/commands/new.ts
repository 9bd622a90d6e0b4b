import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describeUnwritten, findUnwritten } from '../../authoring/prose';
import { KataRunner } from '../../kata/kata-runner';
import { verifyKata } from '../../kata/verify/verify';
import { findWarnings } from '../../kata/verify/warnings';
import { count } from '../../common/text';
import { shortPath, unlessMissing } from '../../node/disk';
import { installDir } from '../../node/install';
import { findKata } from '../../kata/node/catalogue';
import { writeKataFrom } from '../../authoring/node/from-history';
import { writeNewKata } from '../../authoring/node/new-kata';
import type { Options } from '../options';
import { asTyped, type ExitCode, plain, progress, report } from '../../ui/terminal/output';
import {
  describeBreaches,
  describeLeftOut,
  describeSteps,
  describeWarnings,
} from '../../ui/terminal/new-kata';
import { withRunner } from '../with-runner';

export function run(
  options: Options & { from?: string },
  typed: string,
): Promise<ExitCode> | ExitCode {
  const dir = resolve(typed);
  if (options.from !== undefined) return fromHistory(options, options.from, dir);
  const name = writeNewKata(dir);
  report(options, { name, dir }, () => [
    `Wrote the kata ${name}, with two steps to change and add to.`,
    ...whatNext(dir),
  ]);
  return 0;
}

function fromHistory(options: Options, from: string, dir: string): Promise<ExitCode> {
  const source = unlessMissing(() => realpathSync.native(from)) ?? resolve(from);
  return withRunner(async (warm) => {
    const leftOut = await writeKataFrom(source, dir, warm, {
      timeout: options.timeout,
      onCommit: (done, total) => progress(`Running commit ${done + 1} of ${total}`),
    });
    const kata = findKata(dir);
    // A rebase can make an author's own goals, checks and bugs untrue. Those are kept, and named.
    const runner = new KataRunner(warm, kata, options.timeout);
    const breaches = await verifyKata(kata, runner, (step) => progress(`Verifying ${step.name}`));
    const warnings = await findWarnings(kata, runner);
    progress('');
    const steps = kata.steps.map(({ name, title, phases }) => ({
      name,
      title,
      phases: phases.map((it) => it.name),
    }));
    const unwritten = findUnwritten(kata);
    report(options, { name: kata.name, dir, steps, leftOut, unwritten, breaches, warnings }, () => [
      ...describeLeftOut(leftOut),
      `Wrote the kata ${kata.name}, with ${count(steps.length, 'step')}:`,
      ...describeSteps(kata),
      '',
      ...describeBreaches(breaches),
      ...describeWarnings(warnings),
      ...describeUnwritten(unwritten),
      ...whatNext(dir),
    ]);
    return breaches.length === 0 ? 0 : 1;
  });
}

function whatNext(dir: string): string[] {
  const path = shortPath(dir) === dir ? dir : `./${shortPath(dir)}`;
  const argument = plain(/^[\w./-]+$/.test(path) ? path : `"${path}"`);
  const page = (name: string): string => plain(shortPath(join(installDir, 'docs', name)));
  return [
    asTyped(`  Prove it:  \`kata verify --kata ${argument}\``),
    asTyped(`  Try it:    \`kata start --kata ${argument}\``),
    `  Format:    ${page('kata-format.md')}`,
    `  Guide:     ${page('write-a-kata.md')}`,
  ];
}
