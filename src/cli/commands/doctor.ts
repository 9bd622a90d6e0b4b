import { existsSync } from 'node:fs';
import { type Diagnosis, diagnose } from '../doctor';
import type { Options } from '../options';
import { asTyped, type ExitCode, paint, plain, print, report } from '../../ui/terminal/output';

export async function run(options: Options): Promise<ExitCode> {
  const checks: Diagnosis[] = [];
  const dir = options.workspace && existsSync(options.workspace) ? options.workspace : '.';
  for await (const check of diagnose(dir)) {
    checks.push(check);
    if (!options.json) print(...describe(check));
  }
  const ok = checks.every((check) => check.ok);
  report(options, { ok, checks }, () => [
    '',
    ok ? 'You are ready.' : asTyped('Mend what failed, then run `kata doctor` again.'),
  ]);
  return ok ? 0 : 1;
}

function describe({ name, ok, found, mend }: Diagnosis): string[] {
  const result = ok ? paint.green('ok    ') : paint.red('FAILED');
  return [
    `${result}  ${name.padEnd(7)}  ${plain(found)}`,
    ...(mend ? [`${' '.repeat(17)}${asTyped(mend)}`] : []),
  ];
}
