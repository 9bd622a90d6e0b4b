// What to tell the learner in open practice. The next test is theirs to choose, so only a hint names one.
import type { Light } from '../../verdict';
import type { Progress, Standing } from '../progress';
import type { ActionLabels } from '../action-labels';
import type { Hint } from './hint';
import { type Task, taskFor } from './task';

export function openTaskFor(progress: Progress, labels: ActionLabels, light?: Light): Task {
  const { visit, finished, requirements = [] } = progress;
  const task = (due: string, text: string): Task => ({ due, text, files: [] });
  if (visit.aside === 'own') return task('Make it pass', 'Make the test of your own rule pass.');
  if (visit.aside || visit.phase === 'green') return taskFor(undefined, visit, labels);
  if (light === 'red') {
    const text = 'It would still fail with the kata solved. Mend it, or take it out.';
    return task('Mend the failing test', text);
  }

  const untested = requirements.find(({ state }) => state === 'untested');
  if (untested) return task('Write a test', `${describeLack(untested)} Write one that would.`);
  if (visit.phase === 'red') {
    const text = `Choose the simplest example that the code cannot do yet, and test it. Read the statement with ${labels.statement}.`;
    return task('Write a test that fails', text);
  }
  return finished
    ? task(
        'Try the mutants',
        `Every requirement is done. Try ${labels.mutants} to see which bugs your tests would miss.`,
      )
    : task(
        'Tidy up, then choose a test',
        'Tidy if you need to. Then test an example that the code cannot do yet: a requirement stays open until it holds for all.',
      );
}

/** The simplest example that would move a requirement on. */
export function openHint(progress: Progress, labels: ActionLabels): Hint {
  const { visit, requirements = [] } = progress;
  const next =
    requirements.find(({ state }) => state === 'untested') ??
    requirements.find(({ state }) => state === 'open');
  const { text: task } = openTaskFor(progress, labels);
  if (!next || visit.aside) return { level: 0, text: task };
  const example = next.example
    ? `"${next.example}". It is for "${next.title}".`
    : `the simplest of "${next.title}".`;
  if (visit.phase === 'green') {
    const text = `${task} A fixed answer will do. The simplest example left is ${example}`;
    return { level: 0, text };
  }
  const passes = next.state === 'untested' ? ' Its test will pass at once.' : '';
  return { level: 0, text: `Test this example: ${example}${passes}` };
}

/** What a learner is told of a requirement that is not done. */
export function describeLack({ title, state, missed }: Standing): string {
  return state === 'untested'
    ? `"${title}" holds, but your tests would not catch a source that ${missed}.`
    : `"${title}" does not hold for every example yet.`;
}
