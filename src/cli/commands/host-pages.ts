import { buildKataPages } from '../../book/node/build';
import { KataError } from '../../common/errors';
import { findKata } from '../../kata/node/catalogue';
import { filesToJson } from '../../kata/packed';
import { type ExitCode, print } from '../../ui/terminal/output';
import type { Options } from '../options';
import { withRunner } from '../with-runner';

/** Only `kata host` runs this. It prints one kata's pages, for a book of the katas in `dirs`. */
export async function run(options: Options, name: string, dirs: string[]): Promise<ExitCode> {
  const katas = dirs.map((dir) => findKata(dir));
  const kata = katas.find((it) => it.name === name);
  if (!kata) throw new KataError(`the kata "${name}" has a new name.`, 'Start the host again.');
  const pages = await withRunner((runner) =>
    buildKataPages(kata, katas, runner, { seconds: options.timeout }),
  );
  print(JSON.stringify(filesToJson(pages)));
  return 0;
}
