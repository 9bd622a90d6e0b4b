import { describeUnwritten, findUnwritten } from '../../authoring/prose';
import { hasRequirements, type Kata } from '../../kata/kata';
import { KataRunner } from '../../kata/kata-runner';
import { readOpenKata } from '../../kata/open/open-kata';
import { type Breach, verifyKata } from '../../kata/verify/verify';
import { findWarnings } from '../../kata/verify/warnings';
import { describeWarnings } from '../../ui/terminal/new-kata';
import { count } from '../../common/text';
import { findKata, listKatas } from '../../kata/node/catalogue';
import type { Options } from '../options';
import { type ExitCode, indent, paint, plain, print, progress } from '../../ui/terminal/output';
import { withRunner } from '../with-runner';

export function run(options: Options, names: string[]): Promise<ExitCode> {
  const wanted = [...names, ...(options.kata === undefined ? [] : [options.kata])];
  const katas = (wanted.length > 0 ? wanted : listKatas().map(({ name }) => name)).map((name) =>
    findKata(name),
  );

  return withRunner(async (runner) => {
    const results = [];
    for (const kata of katas) {
      const forKata = new KataRunner(runner, kata, options.timeout);
      const breaches = await verifyKata(kata, forKata, (step) =>
        progress(`Verifying ${kata.name}: ${step.name}`),
      );
      const warnings = await findWarnings(kata, forKata);
      progress('');
      const unwritten = findUnwritten(kata);
      const remarks = [...describeWarnings(warnings), ...describeUnwritten(unwritten)];
      if (!options.json) print(...describe(kata, breaches), ...remarks.map((it) => indent(it)));
      results.push({ kata: kata.name, steps: kata.steps.length, breaches, warnings, unwritten });
    }
    const ok = results.every(({ breaches }) => breaches.length === 0);
    if (options.json) print(JSON.stringify({ ok, katas: results }));
    return ok ? 0 : 1;
  });
}

function describeSize(kata: Kata): string {
  const { steps } = kata;
  const phases = steps.flatMap((step) => step.phases);
  return [
    ...(steps.length > 0 ? [count(steps.length, 'step'), count(phases.length, 'phase')] : []),
    ...(hasRequirements(kata)
      ? [count(readOpenKata(kata).requirements.length, 'requirement')]
      : []),
  ].join(', ');
}

function describe(kata: Kata, breaches: Breach[]): string[] {
  const [name, size] = [kata.name, describeSize(kata)];
  if (breaches.length === 0) return [`${paint.green('✓')} ${name}: ${size}, every rule holds`];
  return [
    `${paint.red('✗')} ${name}: ${count(breaches.length, 'problem')} in ${size}`,
    ...breaches.map(({ step, phase, rule, message }) => {
      const place = [step ?? 'KATA.md', phase].filter(Boolean).join('/');
      return indent(plain(`${place} [${rule}]\n${indent(message)}`));
    }),
  ];
}
