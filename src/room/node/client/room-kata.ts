// Getting the room's kata from the host.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Files, hashFiles } from '../../../common/files';
import { askHost } from '../../ask-host';
import type { Post } from '../../port';
import { type RoomKata, aboutSchema, roomLimits, sentKataSchema } from '../../protocol';
import { Refusal } from '../../refusal';
import { rename, writeFiles } from '../../../node/disk';
import { removeFolder } from '../../../node/remove';
import { fromSentKata } from '../sent-kata';
import { post } from './post';

const [ABOUT_MS, KATA_MS] = [10_000, 60_000];
/** Base64 and the paths make the answer larger than its files. */
const KATA_BYTES = roomLimits.kataBytes * 2;
const NO_SUCH_ROUTE = 404;

/** Undefined for a released host, whose room has no kata. */
export async function askAboutKata(url: string): Promise<RoomKata | undefined> {
  try {
    return await askHost(post, { url: `${url}/about`, body: {}, ms: ABOUT_MS }, aboutSchema);
  } catch (error) {
    if (error instanceof Refusal && error.status === NO_SUCH_ROUTE) return undefined;
    throw error;
  }
}

/** Its files, checked. Nothing is written. */
export async function fetchKata(url: string, name: string): Promise<Files> {
  const postForMuch: Post = (request) => post(request, KATA_BYTES);
  const request = { url: `${url}/kata`, body: {}, ms: KATA_MS };
  return fromSentKata(await askHost(postForMuch, request, sentKataSchema), name);
}

/** Each version has a folder of its own. In node_modules, Jest and editors pass over its tests. */
export function placeOfKata(workspaceDir: string, files: Files): string {
  return join(workspaceDir, '.kata', 'node_modules', `kata-${hashFiles(files).slice(0, 12)}`);
}

/** The folder is whole, or not there. */
export function writeKata(place: string, files: Files): void {
  if (existsSync(place)) return;
  removeFolder(`${place}.draft`);
  writeFiles(`${place}.draft`, files);
  rename(`${place}.draft`, place);
}
