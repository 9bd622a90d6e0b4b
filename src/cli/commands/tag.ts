import { resolve } from 'node:path';
import { tagKata, tagKataInto } from '../../authoring/node/tag';
import { chooseKata } from '../choose-kata';
import type { Options } from '../options';
import { type ExitCode, plain, report } from '../../ui/terminal/output';

export function run(options: Options & { into?: string }): ExitCode {
  const kata = chooseKata(options);
  const tagged =
    options.into === undefined
      ? tagKata(kata, process.cwd())
      : tagKataInto(kata, resolve(options.into));
  const { repository, branch, tags, changed } = tagged;
  const stepTags = tags.filter((tag) => /step-\d+$/.test(tag));
  report(options, tagged, () => [
    `${changed > 0 ? 'Made' : 'Up to date:'} the branch ${branch} and ${tags.length} tags in ${plain(repository)}.`,
    stepTags.length > 1
      ? `Try \`git diff ${stepTags.slice(0, 2).join(' ')}\`.`
      : `Try \`git log ${branch}\`.`,
  ]);
  return 0;
}
