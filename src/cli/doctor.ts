// Each check loads what it needs by itself, so that a broken install is reported and not met.
import { mkdtempSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorMessage } from '../common/errors';
import { textFiles } from '../common/files';
import { gitVersion } from '../git/node/repository';
import { packageDir, readOwnManifest } from '../node/install';
import { removeFolder, tidyUp } from '../node/remove';

export interface Diagnosis {
  name: string;
  ok: boolean;
  found: string;
  /** How to mend it, when it is not ok. */
  mend?: string;
}

interface Check {
  name: string;
  /** Says what it found, or throws. */
  run(dir: string): Promise<string> | string;
  mend: string;
}

const REINSTALL = 'Run `npm ci` in the workbook, or install it again.';

const CHECKS: Check[] = [
  { name: 'node', run: checkNode, mend: 'Install Node 20.19+, 22.12+ or 24 from nodejs.org.' },
  {
    name: 'git',
    run: checkGit,
    mend: 'Install git 2.29 or newer from git-scm.com, and open a new terminal.',
  },
  { name: 'install', run: checkInstall, mend: REINSTALL },
  {
    name: 'run',
    run: checkRun,
    mend: `Check that the temporary folder can be written to. ${REINSTALL}`,
  },
  {
    name: 'watch',
    run: checkWatching,
    mend: 'Practise in a folder on a local disk that you can write to, or use `kata start --poll`.',
  },
];

/** Checks that a learner could practise in `dir`. */
export async function* diagnose(dir: string): AsyncGenerator<Diagnosis> {
  for (const { name, run, mend } of CHECKS) {
    try {
      yield { name, ok: true, found: await run(dir) };
    } catch (error) {
      yield { name, ok: false, found: errorMessage(error).split('\n')[0]!, mend };
    }
  }
}

function checkNode(): string {
  if ((process.features as { require_module?: boolean }).require_module)
    return `Node ${process.versions.node}`;
  throw new Error(`Node ${process.versions.node} cannot require ES modules, or was told not to`);
}

function checkGit(): string {
  const version = gitVersion();
  const [major = 0, minor = 0] = version.match(/\d+/g)?.map(Number) ?? [];
  if (major > 2 || (major === 2 && minor >= 29)) return version;
  throw new Error(`${version} is too old`);
}

function checkInstall(): string {
  const { version, dependencies } = readOwnManifest();
  Object.keys(dependencies).forEach(packageDir);
  return `workbook ${version}, with all its packages`;
}

async function checkRun(): Promise<string> {
  const { Runner } = await import('../runner/node/runner.js');
  const { candidatesOf, toProject } = await import('../runner/project.js');
  const runner = new Runner();
  try {
    for (const [light, answer] of Object.entries({ green: '2', red: '3', amber: 'missing' })) {
      const files = textFiles({
        'sum.test.ts': `it('adds', () => expect(1 + 1).toBe(${answer}));`,
      });
      const verdict = await runner.run(toProject('.', candidatesOf(files), []));
      if (verdict.light !== light)
        throw new Error(`a test that should be ${light} was ${verdict.light}`);
    }
    return 'Jest and the type check give green, red and amber';
  } finally {
    runner.close();
  }
}

async function checkWatching(dir: string): Promise<string> {
  const probe = mkdtempSync(join(dir, '.kata-doctor-'));
  let seen = false;
  try {
    const watcher = watch(probe, () => (seen = true));
    for (let attempt = 0; attempt < 30 && !seen; attempt++) {
      writeFileSync(join(probe, 'probe.txt'), String(attempt));
      await sleep(100);
    }
    watcher.close();
  } finally {
    tidyUp(() => removeFolder(probe));
  }
  if (seen) return 'saves are noticed at once';
  throw new Error('this folder sends no file events, as happens with WSL and shared folders');
}
