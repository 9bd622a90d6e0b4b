import { join, resolve } from 'node:path';
import { errorMessage } from '../../common/errors';
import type { Files } from '../../common/files';
import type { Kata } from '../../kata/kata';
import { shortPath } from '../../node/disk';
import { findKata, listKatas } from '../../kata/node/catalogue';
import { buildWithoutRuns } from '../../book/node/build';
import { type Addresses, parsePublicUrl } from '../../room/node/host/addresses';
import type { BookSources } from '../../room/node/host/book';
import { BookCache } from '../../room/node/host/book-cache';
import { buildPagesAside } from '../../room/node/host/book-process';
import { versionOfPages } from '../../room/node/host/book-version';
import { host } from '../../room/node/host/host';
import type { Options } from '../options';
import { columns, type ExitCode, paint, plain, report } from '../../ui/terminal/output';

interface HostOptions extends Options {
  lan?: boolean;
  port?: number;
  publicUrl?: string;
  room: string;
}

/** Returns once the room listens. The server then keeps the process alive. */
export async function run(options: HostOptions): Promise<ExitCode> {
  const publicUrl = options.publicUrl === undefined ? undefined : parsePublicUrl(options.publicUrl);
  const first = findKata(options.kata);
  const others = listKatas().filter(({ name }) => name !== first.name);
  const katas = [first, ...others.map(({ name }) => findKata(name))];
  const dir = resolve(options.room);
  const { lan, port } = options;
  const book = bookSources(katas, join(dir, 'room-book'), options);
  const addresses = await host({ dir, lan, port, publicUrl, katas, ...book });
  report(options, { ...addresses, room: dir }, () => describe(addresses, dir, lan));
  return 0;
}

function bookSources(katas: Kata[], cacheDir: string, options: Options): BookSources {
  const { timeout } = options;
  const cache = new BookCache(cacheDir, katas, (kata) => versionOfPages(kata, katas, timeout));
  const build = (kata: Kata): Promise<Files> =>
    cache.buildAndKeep(kata, () => buildPagesAside(kata, katas, timeout));
  return {
    practice: buildWithoutRuns(katas),
    readKeptBook: (kata) => cache.read(kata),
    buildBook: (kata) => announce(kata, build(kata)),
    buildsWholeBook: options.kata === undefined,
  };
}

async function announce({ name }: Kata, build: Promise<Files>): Promise<Files> {
  try {
    const pages = await build;
    process.stderr.write(`The lessons of ${name} are ready.\n`);
    return pages;
  } catch (error) {
    const cause = plain(errorMessage(error));
    process.stderr.write(`kata: the room goes on without the lessons of ${name}: ${cause}\n`);
    throw error;
  }
}

function describe(addresses: Addresses, dir: string, lan = false): string[] {
  const { join, otherJoins, book, coach, publicCoach } = addresses;
  return [
    paint.bold('The room is open.'),
    '',
    ...columns([
      ['Learners', paint.bold(join)],
      ...otherJoins.map((other) => ['  or', other]),
      ['Terminals', `npx kata join ${join}`],
      ['Book', book],
      ['Teacher', coach],
      ...(publicCoach ? [['  or', publicCoach]] : []),
    ]),
    '',
    "Open the teacher's address, and keep it to yourself: it shows everyone's code.",
    "Its Projector link shows the learners' address in large type.",
    describeReach(addresses, lan),
    `Ctrl-C stops the host. The room is kept in ${plain(shortPath(dir))}/ for next time.`,
  ];
}

function describeReach({ join, coach, publicCoach }: Addresses, lan: boolean): string {
  if (publicCoach) return `Point your proxy or tunnel at ${new URL(coach).origin}.`;
  if (!lan) return 'Only this machine can join. Add --lan to let others in.';
  return join.includes('//127.')
    ? 'This machine is on no network yet. Connect it, then start the host again.'
    : 'Anyone on this network can read the book, and join with the code.';
}
