import { join, resolve } from 'node:path';
import { shortPath } from '../../node/disk';
import { installDir } from '../../node/install';
import { writeNewKata } from '../../node/kata/new-kata';
import type { ExitCode, Options } from '../options';
import { asTyped, plain, report } from '../print/output';

export function run(options: Options, typed: string): ExitCode {
  const dir = resolve(typed);
  const name = writeNewKata(dir);
  const path = shortPath(dir) === dir ? dir : `./${shortPath(dir)}`;
  const argument = plain(/^[\w./-]+$/.test(path) ? path : `"${path}"`);
  report(options, { name, dir }, () => [
    `Wrote the kata ${name}, with two steps to change and add to.`,
    asTyped(`  Prove it:  \`kata verify --kata ${argument}\``),
    asTyped(`  Try it:    \`kata start --kata ${argument}\``),
    `  Format:    ${plain(shortPath(join(installDir, 'docs', 'kata-format.md')))}`,
  ]);
  return 0;
}
