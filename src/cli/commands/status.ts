import { reusableCheck } from '../../coach/last-check';
import { toReport } from '../../coach/report';
import { readProject } from '../../runner/node/read-project';
import { glanceAtKata } from '../../workspace/node/kata-of';
import { chooseWorkspace } from '../choose-workspace';
import { reportRoom } from '../report-room';
import type { Options } from '../options';
import { type ExitCode, report } from '../../ui/terminal/output';
import { describeReport } from '../../ui/terminal/report';

/** Answers from the last check. Only if the files have changed since does it load the runner. */
export async function run(options: Options): Promise<ExitCode> {
  const { workspace, kata } = chooseWorkspace(options, glanceAtKata);
  const state = workspace.peekState();
  const project = readProject(workspace.dir);
  const checked = state && reusableCheck(state, project);
  if (!checked)
    return (await import('./check.js')).run({ ...options, onlyLooks: true }).then(() => 0);

  const screen = toReport(workspace.dir, kata, state.progress, checked);
  report(options, screen, () => describeReport(screen, project));
  await reportRoom(options, { workspace, kata });
  return 0;
}
