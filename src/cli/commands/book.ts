import { join, resolve } from 'node:path';
import { count } from '../../common/text';
import { shortPath } from '../../node/disk';
import { findKata, listKatas } from '../../kata/node/catalogue';
import { buildBook } from '../../book/node/build';
import { readEarlierBook, writeBook } from '../../book/node/write';
import type { Options } from '../options';
import { type ExitCode, plain, progress, report } from '../../ui/terminal/output';
import { withRunner } from '../with-runner';

export async function run(options: Options & { out: string }): Promise<ExitCode> {
  const names = options.kata === undefined ? listKatas().map(({ name }) => name) : [options.kata];
  const katas = names.map((name) => findKata(name));
  const out = resolve(options.out);
  // A wrong folder is refused now, before the wait for every phase to run.
  readEarlierBook(out);

  const book = await withRunner((runner) =>
    buildBook(katas, runner, {
      seconds: options.timeout,
      onProgress: (kata, step) => progress(`Running ${kata.name}: ${step.name}`),
    }),
  ).finally(() => progress(''));
  const files = writeBook(out, book);

  const index = join(out, 'index.html');
  const pages = files.filter((path) => path.endsWith('.html'));
  report(options, { out, index, katas: katas.map(({ name }) => name), files }, () => [
    `Wrote ${count(pages.length, 'page')} for ${count(katas.length, 'kata')}.`,
    `Open ${plain(shortPath(index))} in a browser.`,
  ]);
  return 0;
}
