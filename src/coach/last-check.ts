// The last check is kept in the state file, so that asking for the status costs no run.
import { hashFiles, textFiles } from '../common/files';
import { hashProject, hashRun, type Project } from '../runner/project';
import { type ActionLabels, TERMINAL } from '../workspace/action-labels';
import { isUnder } from '../workspace/constraints';
import type { State } from '../workspace/progress';
import type { CheckResult } from './report';

/** An older workbook kept no instruction. One that was cut short `holdsFor` no run. */
type Kept = Omit<CheckResult, 'instruction'> & Partial<CheckResult> & { holdsFor?: string };

export function withLastCheck(
  state: State,
  check: { project: Project; facts: { isUnsure: boolean }; checked: CheckResult },
  labels: ActionLabels = TERMINAL,
): State {
  const hash = hashProject(check.project);
  const holdsFor = check.facts.isUnsure ? undefined : keyOf(state, check.project, labels);
  const checked = JSON.stringify({ ...check.checked, holdsFor });
  return { ...state, last: { hash, checked, seal: hashFiles(textFiles({ hash, checked })) } };
}

/** Undefined if there is none, or if it is not whole. */
export function lastCheck({ last }: State): Kept | undefined {
  if (!last) return undefined;
  const { hash, checked, seal } = last;
  return seal === hashFiles(textFiles({ hash, checked }))
    ? (JSON.parse(checked) as Kept)
    : undefined;
}

/** The last check, if running again could tell nothing new. */
export function reusableCheck(
  state: State,
  project: Project,
  labels: ActionLabels = TERMINAL,
): CheckResult | undefined {
  const { holdsFor, ...checked } = lastCheck(state) ?? {};
  return holdsFor === keyOf(state, project, labels) ? (checked as CheckResult) : undefined;
}

/** A task that names the page's buttons is no use in a terminal, and test-first changes what is due. */
function keyOf({ progress }: State, project: Project, { host }: ActionLabels): string {
  return `${host} ${isUnder('test-first', progress)} ${hashRun(project)}`;
}
