// The last check is kept in the state file, so that asking for the status costs no run.
import { hashFiles, textFiles } from '../files';
import { hashProject, hashRun, type Project } from '../project';
import type { State } from './progress';
import type { Checked } from './report';

/** `holdsFor` names the run that the check can stand in for. One that was cut short has none. */
type Kept = Checked & { holdsFor?: string };

export function withLastCheck(
  state: State,
  check: { project: Project; facts: { isUnsure: boolean }; checked: Checked },
): State {
  const hash = hashProject(check.project);
  const holdsFor = check.facts.isUnsure ? undefined : hashRun(check.project);
  const checked = JSON.stringify({ ...check.checked, holdsFor });
  return { ...state, last: { hash, checked, seal: hashFiles(textFiles({ hash, checked })) } };
}

/** The last check, if it was of these very files. */
export function lastCheck({ last }: State, hash: string): Kept | undefined {
  const isWhole = last?.seal === hashFiles(textFiles({ hash, checked: last?.checked ?? '' }));
  return isWhole ? (JSON.parse(last.checked) as Kept) : undefined;
}

/** The last check, if running again could tell nothing new. */
export function reusableCheck(state: State, project: Project): Checked | undefined {
  const { holdsFor, ...checked } = lastCheck(state, state.last?.hash ?? '') ?? {};
  return holdsFor === hashRun(project) ? (checked as Checked) : undefined;
}
