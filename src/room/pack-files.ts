import { isIgnored, isProgram } from '../common/paths';
import { decode, encode } from '../common/text';
import { LINK, type Tree } from '../common/tree';
import { roomLimits, type SentFile } from './protocol';

/** The shares of a request that files may fill: with their text, and then by name alone. */
const TEXT_BYTES = roomLimits.requestBytes * 0.75;
const NAME_BYTES = roomLimits.requestBytes * 0.85;

/** The learner's files, with no hidden file and no link. Code gets in first, smallest first. */
export function packFiles(tree: Tree): SentFile[] {
  const inTurn = [...tree]
    .filter(
      ([path, { mode }]) =>
        mode !== LINK && !isIgnored(path) && path.length <= roomLimits.textLength,
    )
    .sort(([, a], [, b]) => a.bytes.length - b.bytes.length)
    .sort(([a], [b]) => Number(isProgram(b)) - Number(isProgram(a)));
  const packed: SentFile[] = [];
  let used = 0;
  for (const [path, { bytes }] of inTurn) {
    const whole = { path, text: textOf(bytes) };
    const file = used + jsonBytes(whole) <= TEXT_BYTES ? whole : { path, text: null };
    used += jsonBytes(file) + 1;
    if (used > NAME_BYTES) break;
    packed.push(file);
  }
  return packed.sort((a, b) => (a.path < b.path ? -1 : 1));
}

export function jsonBytes(data: unknown): number {
  return encode(JSON.stringify(data)).length;
}

function textOf(bytes: Uint8Array): string | null {
  if (bytes.length > TEXT_BYTES) return null;
  const text = decode(bytes);
  return text.includes('\0') ? null : text;
}
