import { resolve } from 'node:path';
import { errorMessage } from '../../common/errors';
import type { Files } from '../../common/files';
import type { Kata } from '../../kata/kata';
import { shortPath } from '../../node/disk';
import { findKata, listKatas } from '../../kata/node/catalogue';
import { buildPractice } from '../../book/node/practice/build';
import { type Addresses, parsePublicUrl } from '../../room/node/host/addresses';
import { buildBookAside } from '../../room/node/host/book-process';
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
  const buildBook = (kata: Kata): Promise<Files> => build(kata, options);
  const practice = buildPractice(katas);
  const addresses = await host({ dir, lan, port, publicUrl, katas, buildBook, practice });
  report(options, { ...addresses, room: dir }, () => describe(addresses, dir, lan));
  return 0;
}

/** With --kata, the book holds only the katas that the room has been on. */
async function build({ dir }: Kata, { kata, timeout }: Options): Promise<Files> {
  try {
    const book = await buildBookAside([
      ...(kata === undefined ? [] : ['--kata', dir]),
      ...(timeout === undefined ? [] : ['--timeout', String(timeout)]),
    ]);
    process.stderr.write('The book is ready.\n');
    return book;
  } catch (error) {
    process.stderr.write(
      `kata: the room goes on without the book: ${plain(errorMessage(error))}\n`,
    );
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
