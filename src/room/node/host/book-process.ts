import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants, setPriority } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { Files } from '../../../common/files';
import type { Kata } from '../../../kata/kata';
import { filesFromJson } from '../../../kata/packed';
import { installDir } from '../../../node/install';

/** Runs `kata host-pages`. In the host's own process, the build would hold up every request. */
export async function buildPagesAside(kata: Kata, katas: Kata[], seconds?: number): Promise<Files> {
  const args = [
    ...[join(installDir, 'bin', 'kata.js'), 'host-pages', kata.name],
    ...katas.map(({ dir }) => dir),
    ...(seconds === undefined ? [] : ['--timeout', String(seconds)]),
  ];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  // It keeps every core busy for a while, and the learners' requests come first.
  child.once('spawn', () => setPriority(child.pid!, constants.priority.PRIORITY_BELOW_NORMAL));
  const end = (): void => void child.kill();
  process.once('exit', end);
  try {
    const [said, complaint, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'exit'),
    ]);
    if (status !== 0) throw new Error(complaint.replace(/^kata: /, '').trim() || 'it was stopped.');
    return filesFromJson(JSON.parse(said));
  } finally {
    process.off('exit', end);
    end();
  }
}
