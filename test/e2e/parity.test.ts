// One rule: the same files give the same light in the watch, in a cold run, and in plain Jest.
import { execFile } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../../src/node/disk';
import { scaffold } from '../../src/runner/scaffold';
import { readProject } from '../../src/runner/node/read-project';
import { AWKWARD } from '../runner/node/awkward';
import { environment } from '../support/commands';
import { folder, root, write } from '../support/folders';
import { runCold, runner } from '../support/runner';

function workspace(files) {
  const dir = folder();
  writeFiles(dir, scaffold('parity'));
  write(dir, files);
  symlinkSync(join(root, 'node_modules'), join(dir, 'node_modules'), 'junction');
  return dir;
}

/** `late` is a run that reports green, and then exits with an error. */
async function plainJest(dir) {
  const args = [require.resolve('jest/bin/jest'), '--json', '--ci=false', '--no-cache'];
  const { failed, stdout } = await new Promise<{ failed: boolean; stdout: string }>((resolve) =>
    execFile(process.execPath, args, { cwd: dir, env: environment() }, (error, stdout) =>
      resolve({ failed: Boolean(error), stdout }),
    ),
  );
  const json = stdout.split('\n').find((line) => line.startsWith('{"numFailed'));
  const { success, numRuntimeErrorTestSuites } = JSON.parse(json ?? '{}');
  if (success) return failed ? 'late' : 'green';
  return numRuntimeErrorTestSuites === 0 ? 'red' : 'amber';
}

it.each(AWKWARD)(
  'gives the light of plain Jest for $name',
  async ({ files, light, plain, says }) => {
    const project = readProject(workspace(files));
    const [warm, cold, ofJest] = await Promise.all([
      runner.run(project, { seconds: 30 }),
      runCold(project),
      plainJest(project.tests.dir),
    ]);
    expect([warm.light, cold.light, ofJest]).toEqual([light, light, plain ?? light]);
    if (says) expect(JSON.stringify([warm.tests, warm.problems, warm.warnings])).toMatch(says);
    else expect(warm.warnings).toEqual([]);
  },
);
