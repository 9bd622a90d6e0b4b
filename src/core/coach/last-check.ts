// The last check is kept in the state file, so that asking for the status costs no run.
import { hashFiles, textFiles } from '../files';
import { hashProject, hashRun, type Project } from '../project';
import type { State } from './progress';
import type { Checked } from './report';

/** `holdsFor` names the run that the check can stand in for. One that was cut short has none. */
type Kept = Checked & { holdsFor?: string };

export function withLastCheck(
  state: State,
  { project, evidence }: { project: Project; evidence: { isUnsure: boolean } },
  { verdict, advice, notes }: Checked,
): State {
  const hash = hashProject(project);
  // never-red is said once.
  const checked = JSON.stringify({
    verdict,
    notes,
    advice: advice.filter(({ code }) => code !== 'never-red'),
    holdsFor: evidence.isUnsure ? undefined : hashRun(project),
  });
  return { ...state, last: { hash, checked, seal: hashFiles(textFiles({ hash, checked })) } };
}

/** The last check, if it was of these very files. */
export function lastCheck({ last }: State, hash: string): Kept | undefined {
  const isWhole = last?.seal === hashFiles(textFiles({ hash, checked: last?.checked ?? '' }));
  return isWhole ? (JSON.parse(last.checked) as Kept) : undefined;
}

/** The last check, if running again could tell nothing new. */
export function reusableCheck(state: State, project: Project): Checked | undefined {
  const { holdsFor, ...checked } = lastCheck(state, hashProject(project)) ?? {};
  return holdsFor === hashRun(project) ? (checked as Checked) : undefined;
}
