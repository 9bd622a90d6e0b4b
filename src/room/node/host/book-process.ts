import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { constants, setPriority, tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { Files } from '../../../common/files';
import { installDir } from '../../../node/install';
import { removeFolder, tidyUp } from '../../../node/remove';

/** Runs `kata book` with these flags. In the host's own process, it would hold up every request. */
export async function buildBookAside(flags: string[]): Promise<Files> {
  const out = mkdtempSync(join(tmpdir(), 'kata-book-'));
  const args = [join(installDir, 'bin', 'kata.js'), 'book', '--json', '--out', out, ...flags];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  // It keeps every core busy for a while, and the learners' requests come first.
  child.once('spawn', () => setPriority(child.pid!, constants.priority.PRIORITY_BELOW_NORMAL));
  const end = (): void => {
    child.kill();
    tidyUp(() => removeFolder(out));
  };
  process.once('exit', end);
  try {
    const [said, complaint, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'exit'),
    ]);
    if (status !== 0) throw new Error(complaint.replace(/^kata: /, '').trim() || 'it was stopped.');
    const book = new Map<string, Uint8Array>();
    for (const path of (JSON.parse(said) as { files: string[] }).files) {
      book.set(path, await readFile(join(out, path)));
    }
    return book;
  } finally {
    process.off('exit', end);
    end();
  }
}
