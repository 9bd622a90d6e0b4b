import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { errorMessage, KataError } from '../../../common/errors';
import { installDir } from '../../../node/install';

/**
 * The page of a room's debrief, for its host. Reading everyone's code takes seconds and much memory,
 * so `kata review` does it in a process of its own while the host goes on answering.
 */
export async function debriefPageOf(dir: string, { hideNames = false } = {}): Promise<string> {
  const scratch = await mkdtemp(join(tmpdir(), 'kata-debrief-'));
  const file = join(scratch, 'debrief.html');
  const command = [join(installDir, 'bin', 'kata.js'), 'review', resolve(dir), '--html', file];
  const args = hideNames ? [...command, '--hide-names'] : command;
  try {
    await promisify(execFile)(process.execPath, args, { maxBuffer: Infinity, windowsHide: true });
    return await readFile(file, 'utf8');
  } catch (error) {
    const said = (error as { stderr?: string }).stderr || errorMessage(error);
    const [cause = '', ...next] = said
      .replace(/^kata: /, '')
      .trim()
      .split('\n');
    throw new KataError(cause, next.join(' ') || 'Try again.');
  } finally {
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}
