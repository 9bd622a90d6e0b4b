// Small changes to the copy of a project, after which our Jest reads it as the project's own would.
import { type Files, textAt } from '../../common/files';
import { isScript } from '../../common/paths';
import { decode, encode } from '../../common/text';

/** Our environment is Node's already. A test that asks for Node's by name would lose its guards. */
const NODE_PRAGMA = /@jest-environment(?= +(jest-environment-)?node(?![\w-]))/;
/** Jest reads past this, and we can find it again. */
const MUTED_PRAGMA = '@kata-environment';
/** Where it may write no snapshot, Jest 30 refuses a file with the link of earlier versions. */
const SNAPSHOT_HEADER = /^(\/\/ Jest Snapshot v1), .*/;

export function forOurJest(files: Files): Files {
  return new Map([...files].map(([path, bytes]) => [path, adapt(path, bytes)]));
}

function adapt(path: string, bytes: Uint8Array): Uint8Array {
  if (isScript(path)) return encode(decode(bytes).replace(NODE_PRAGMA, MUTED_PRAGMA));
  if (!path.endsWith('.snap')) return bytes;
  const header = '$1, https://jestjs.io/docs/snapshot-testing';
  return encode(decode(bytes).replace(SNAPSHOT_HEADER, header));
}

/** Takes those changes out of files that a run has rewritten, so that they are the learner's again. */
export function undoForOurJest(
  written: Record<string, string>,
  own: Files,
): Record<string, string> {
  return Object.fromEntries(
    Object.entries(written).map(([path, text]) => [path, undo(path, text, textAt(own, path))]),
  );
}

function undo(path: string, text: string, own: string): string {
  if (isScript(path)) return text.replace(MUTED_PRAGMA, '@jest-environment');
  return text.replace(SNAPSHOT_HEADER, (ours) => SNAPSHOT_HEADER.exec(own)?.[0] ?? ours);
}
