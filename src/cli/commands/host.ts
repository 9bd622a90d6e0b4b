import { resolve } from 'node:path';
import type { Files } from '../../core/files';
import type { Kata } from '../../core/kata/kata';
import { shortPath } from '../../node/disk';
import { findKata, listKatas } from '../../node/kata/catalogue';
import type { Addresses } from '../../workshop/room/host/addresses';
import { host } from '../../workshop/room/host/host';
import type { ExitCode, Options } from '../options';
import { describeError } from '../print/error';
import { columns, paint, plain, report } from '../print/output';
import { withRunner } from '../with-runner';

interface HostOptions extends Options {
  lan?: boolean;
  port?: number;
  room: string;
}

/** Returns once the room listens. The server then keeps the process alive. */
export async function run(options: HostOptions): Promise<ExitCode> {
  const names = options.kata === undefined ? listKatas().map(({ name }) => name) : [options.kata];
  const katas = names.map((name) => findKata(name));
  const dir = resolve(options.room);
  const { lan, port } = options;
  const addresses = await host({ dir, lan, port, katas, buildBook: () => build(katas, options) });
  report(options, { ...addresses, room: dir }, () => describe(addresses, dir, lan));
  return 0;
}

async function build(katas: Kata[], { timeout }: Options): Promise<Files> {
  try {
    const { buildBook } = await import('../../workshop/book/build.js');
    const book = await withRunner((runner) => buildBook(katas, runner, { seconds: timeout }));
    process.stderr.write('The book is ready.\n');
    return book;
  } catch (error) {
    process.stderr.write(`kata: the room goes on without the book: ${describeError(error)}\n`);
    throw error;
  }
}

function describe(
  { join, otherJoins, book, coach }: Addresses,
  dir: string,
  lan = false,
): string[] {
  return [
    paint.bold('The room is open.'),
    '',
    ...columns([
      ['Learners', `npx kata join ${join} --name NAME`],
      ...otherJoins.map((other) => ['  or', other]),
      ['Book', book],
      ['Coach', coach],
    ]),
    '',
    "Keep the coach's address to yourself: it shows everyone's code.",
    describeReach(join, lan),
    `Ctrl-C stops the host. The room is kept in ${plain(shortPath(dir))}/ for next time.`,
  ];
}

function describeReach(join: string, lan: boolean): string {
  if (!lan) return 'Only this machine can join. Add --lan to let others in.';
  return join.includes('//127.')
    ? 'This machine is on no network yet. Connect it, then start the host again.'
    : 'Anyone on this network can read the book, and join with the code.';
}
