import { KataError } from '../../core/errors';
import { joinRoom, leaveRoom } from '../../core/room/membership';
import { addressIn } from '../../core/room/tie';
import { shortPath } from '../../node/disk';
import { diskPort } from '../../workshop/room/learner/disk-port';
import { parseAddress, parseName } from '../../workshop/room/learner/typed';
import { chooseWorkspace } from '../choose-workspace';
import { reportRoom } from '../joined';
import type { ExitCode, Options } from '../options';
import { asTyped, plain, report } from '../print/output';
import { labelled } from '../print/report';
import { textWidth, wrap } from '../print/wrap';
import { prepare } from './start';

interface JoinOptions extends Options {
  name?: string;
  leave?: boolean;
}

const SENT =
  "Your lights, step, advice and the workspace's files, from now on. That is all that a run reads: code, settings, data and notes, without links or hidden files (but for .jest/).";

export function run(options: JoinOptions, address?: string): Promise<ExitCode> {
  if (options.leave) return leave(options);
  if (address !== undefined) return join(options, address);
  throw new KataError(
    'join needs the address of a room, which the coach has.',
    'Run `kata join URL --name NAME`, or `kata join --leave` to leave a room.',
  );
}

async function join(options: JoinOptions, address: string): Promise<ExitCode> {
  const [url, name] = [parseAddress(address), parseName(options.name)];
  const { workspace, kata } = await prepare(options);
  await joinRoom(diskPort(workspace, kata), url, name);

  const book = addressIn(url, 'book/');
  const width = textWidth();
  report(options, { joined: true, url, name, book, workspace: workspace.dir, sent: SENT }, () => [
    ...wrap(plain(`You are in the room as "${name}", with ${shortPath(workspace.dir)}/.`)),
    '',
    ...labelled('Sent', SENT, width),
    ...labelled('Book', book, width),
    ...labelled('Leave', asTyped('`kata join --leave` stops the sending.'), width),
    ...labelled('Next', asTyped('Run `kata start`, unless it is running already.'), width),
  ]);
  await reportRoom(options, { workspace, kata });
  return 0;
}

async function leave(options: JoinOptions): Promise<ExitCode> {
  const tie = await leaveRoom(diskPort(chooseWorkspace(options).workspace));
  report(options, { joined: false }, () => [
    tie ? 'You have left the room. Nothing more is sent.' : 'This workspace is in no room.',
  ]);
  return 0;
}
