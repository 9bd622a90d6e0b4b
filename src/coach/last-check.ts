// The last check is kept in the state file, so that asking for the status costs no run.
import { hashFiles, textFiles } from '../base/files';
import type { Checked } from './report';
import type { State } from './workspace/progress';

export function withLastCheck(
  state: State,
  hash: string,
  { verdict, advice, notes }: Checked,
): State {
  // never-red is said once.
  const checked = JSON.stringify({
    verdict,
    notes,
    advice: advice.filter(({ code }) => code !== 'never-red'),
  });
  return { ...state, last: { hash, checked, seal: hashFiles(textFiles({ hash, checked })) } };
}

/** The last check, if it was of these very files. */
export function lastCheck({ last }: State, hash: string): Checked | undefined {
  const isWhole = last?.seal === hashFiles(textFiles({ hash, checked: last?.checked ?? '' }));
  return isWhole ? (JSON.parse(last.checked) as Checked) : undefined;
}
