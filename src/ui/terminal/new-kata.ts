import type { LeftOut } from '../../authoring/draft-kata';
import type { Kata } from '../../kata/kata';
import type { Breach } from '../../kata/verify/verify';
import type { Warning } from '../../kata/verify/warnings';
import { count } from '../../common/text';
import { columns, paint, plain } from './output';
import { clip, textWidth, wrap } from './wrap';

export function describeLeftOut(leftOut: LeftOut[]): string[] {
  if (leftOut.length === 0) return [];
  const reasons = [...new Set(leftOut.map(({ reason }) => reason))];
  return [
    `Left out ${count(leftOut.length, 'commit')}:`,
    ...reasons.flatMap((reason) => [
      `  Because ${reason}:`,
      ...leftOut
        .filter((it) => it.reason === reason)
        .map(({ commit, subject }) =>
          clip(`    ${commit.slice(0, 7)} ${plain(subject)}`, textWidth()),
        ),
    ]),
    '',
  ];
}

export function describeSteps({ steps }: Kata): string[] {
  return columns(
    steps.map(({ name, phases }) => [
      `  ${plain(name)}`,
      phases.map(({ kind }) => kind).join(', '),
    ]),
  );
}

export function describeBreaches(breaches: Breach[]): string[] {
  if (breaches.length === 0) return [`${paint.green('✓')} Every rule of verify holds.`];
  return [
    `${paint.red('✗')} Verify finds ${count(breaches.length, 'problem')} for you to mend:`,
    ...breaches.flatMap(({ step, rule, message }) =>
      wrap(plain(`${step ?? 'KATA.md'} [${rule}] ${message}`), textWidth(), '  '),
    ),
  ];
}

export function describeWarnings(warnings: Warning[]): string[] {
  return warnings.map(
    ({ code, message }) => `${paint.yellow('Warning')} [${code}] ${plain(message)}`,
  );
}
