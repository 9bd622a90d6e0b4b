import { KataError } from '../../common/errors';
import { carrySeat, joinRoom, leaveRoom } from '../../room/membership';
import type { RoomKata } from '../../room/protocol';
import { addressIn } from '../../room/session';
import { shortPath } from '../../node/disk';
import { askAboutKata } from '../../room/node/client/room-kata';
import { parseAddress, parseName } from '../../room/node/client/typed';
import { chooseWorkspace } from '../choose-workspace';
import { reportRoom } from '../report-room';
import { canAsk, type Options } from '../options';
import { type ExitCode, plain, report } from '../../ui/terminal/output';
import { prepare } from '../prepare';
import { labelled } from '../../ui/terminal/report';
import { textWidth, wrap } from '../../ui/terminal/wrap';
import { ask } from '../room/ask';
import { findSeat, keepOthersInStep, portOf, takeOverSeat, tieOf } from '../room/seat';
import { RIGHTS, takeRoomKata } from '../room/take-kata';
import { commandIn } from '../room/words';

interface JoinOptions extends Options {
  name?: string;
  yes?: boolean;
  leave?: boolean;
}

const SENT =
  "Your lights, step, advice and the workspace's files, from now on, and those of any kata that you start beside it. That is all that a run reads: code, settings, data and notes, without links or hidden files (but for .jest/).";

export function run(options: JoinOptions, address?: string): Promise<ExitCode> {
  return options.leave ? leave(options) : join(options, address);
}

/** With no address, it joins again the room that the pair is in, which gets the room's kata. */
async function join(options: JoinOptions, address?: string): Promise<ExitCode> {
  const given = address === undefined ? undefined : parseAddress(address);
  const seat = findSeat(options.workspace, given);
  const url = given ?? seat?.url ?? refuseNoAddress();
  const typed = options.name === undefined ? seat?.name : parseName(options.name);
  const about = await askAboutKata(url);
  const asked = typed ?? (await askForName(options, about));
  const isFree = about && options.kata === undefined;
  const choice = isFree
    ? await takeRoomKata({ ...options, mayMove: !given }, url, about)
    : undefined;
  const chosen = await prepare({ ...options, ...choice });

  const [port, { dir }] = [portOf(chosen), chosen.workspace];
  if (seat && !findSeat(dir, url)) await carrySeat(port, seat);
  const old = tieOf(dir);
  const { name, seat: number } = await joinRoom(port, url, asked);
  keepOthersInStep(dir, old);

  const book = addressIn(url, 'book/');
  const line = (label: string, text: string): string[] => labelled(label, text, textWidth());
  const kata = chosen.kata?.name ?? null;
  report(
    options,
    { joined: true, url, name, seat: number, book, workspace: dir, kata, sent: SENT },
    () => [
      ...wrap(
        plain(
          `You are in the room as "${name}"${number ? `, in seat ${number}` : ''}, with ${shortPath(dir)}/.`,
        ),
      ),
      '',
      ...(isFree && !choice && about.name !== kata
        ? line('Kata', describeUntaken(about, dir))
        : []),
      ...line('Sent', SENT),
      ...line('Book', book),
      ...line('Leave', `${commandIn(dir, 'join --leave')} stops the sending.`),
      ...line('Next', `Run ${commandIn(dir, 'start')}, unless it is running already.`),
    ],
  );
  await reportRoom(options, chosen);
  return 0;
}

function refuseNoAddress(): never {
  throw new KataError(
    'join needs the address of a room.',
    'Ask the teacher for it: their page shows it.',
  );
}

/** With no name the host chooses one, which a released host cannot. */
async function askForName(options: Options, about?: RoomKata): Promise<string | undefined> {
  const typed = canAsk(options) ? await ask('What name should the teacher see? ') : '';
  return typed === '' && about ? undefined : parseName(typed);
}

function describeUntaken({ name, isOwn }: RoomKata, dir: string): string {
  const warning = isOwn ? ` It is the teacher's own. ${RIGHTS}` : '';
  return `The room is on ${name}, and you are not.${warning} To take it, run ${commandIn(dir, 'join --yes')}.`;
}

async function leave(options: JoinOptions): Promise<ExitCode> {
  const chosen = chooseWorkspace(options);
  // The seat may be in the workspace of another kata.
  await takeOverSeat(chosen);
  const session = await leaveRoom(portOf(chosen));
  keepOthersInStep(chosen.workspace.dir, session);
  report(options, { joined: false }, () => [
    session ? 'You have left the room. Nothing more is sent.' : 'This workspace is in no room.',
  ]);
  return 0;
}
