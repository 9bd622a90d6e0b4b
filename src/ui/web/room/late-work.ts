// What someone typed before they learnt that the keyboard had gone. It comes back as a saved state.
import { toFiles, type Tree } from '../../../common/tree';
import { treeIdOf } from '../../../git/objects';
import { roomLimits } from '../../../room/limits';
import { jsonBytes } from '../../../room/pack-files';
import { pack } from '../../../room/sharing/screen';
import { History } from '../../../workspace/history';
import { saveLateWork } from '../../../workspace/moves/file-moves';
import type { OpenKata } from '../open-kata';
import type { Practice } from '../practice';
import { askLink } from './link';
import { changePairing, readPairing } from './stored';

const KEPT =
  'The keyboard went while you were still working. Nothing is lost: "More" has your version as another attempt, and your last files go into "History".';
const OTHER_VERSION =
  'The driver has another version of this attempt. "More" has the one from before.';
const TOO_LARGE = 'Your last files are too large for "History". "More" still has your version.';

/** Copies the attempt in hand, before the driver's work takes its place. */
export async function keepLateWork(
  { kata, attempts, practice }: OpenKata,
  wasDriven: boolean,
): Promise<void> {
  const { history, state, tree } = practice.workspace;
  const number = await attempts.add({
    history: new History(new Map(history.objects)),
    state,
    tree,
  });
  if (wasDriven) changePairing({ late: { kata: kata.name, number } });
  practice.say(wasDriven ? KEPT : OTHER_VERSION);
}

/** Only the driver can add to the history, and may be away. So call this again and again. */
export async function handInLateWork({ kata, attempts, practice }: OpenKata): Promise<void> {
  const pairing = readPairing();
  if (pairing?.late?.kata !== kata.name) return;
  const { tree } = await attempts.take(pairing.late.number);
  const files = pack(toFiles(tree));
  const fits = jsonBytes({ files, person: pairing.person }) <= roomLimits.requestBytes;
  if (fits && !isSaved(practice, tree)) return void (await askLink(pairing, 'late', { files }));
  if (!fits) practice.say(TOO_LARGE);
  changePairing({ late: undefined });
}

export async function takeInLateWork(
  { practice }: OpenKata,
  name: string,
  tree: Tree,
): Promise<void> {
  if (practice.isFollowing.value || isSaved(practice, tree)) return;
  await saveLateWork(practice.workspace, name, tree);
  practice.say(`${name} was still typing when the keyboard went. "History" has those files.`);
}

function isSaved({ entries }: Practice, tree: Tree): boolean {
  const id = treeIdOf(tree);
  return entries.value.some(({ treeId }) => treeId === id);
}
