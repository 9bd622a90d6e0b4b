// What to tell the learner to do now.
import { lastPhase, type Phase, type PhaseKind, type Step } from '../../kata/kata';
import type { StepState } from '../progress';
import { TERMINAL, type ActionLabels } from '../action-labels';

export interface Task {
  /** What is due, as a few words that start with a verb. */
  due: string;
  text: string;
  files: string[];
}

type PlainTasks = Record<PhaseKind | NonNullable<StepState['aside']>, [due: string, text: string]>;

const plainTasks = (labels: ActionLabels): PlainTasks => ({
  red: [
    'Write a test that fails',
    'Write one small test for something that the code cannot do yet.',
  ],
  green: ['Make it pass', 'Make the failing test pass, with as little code as you can.'],
  refactor: [
    'Tidy up, then move on',
    'Tidy the code and the tests, if they need it. Then move on.',
  ],
  broken: [
    'Go back to green',
    `Take back your last change, by hand or with ${labels.revert}. Then take a smaller step.`,
  ],
  own: ['Make it pass', 'Make the test of your own rule pass. The step will wait.'],
  'other-step': [
    'Make it pass, or put it on your list',
    "Your test is ahead of this step. Make it pass, or keep it as an it.todo and write this step's test.",
  ],
  snapshot: [
    'Read the snapshot, and approve it',
    `If the value below is right, approve it with ${labels.approve}.`,
  ],
  parked: [
    'Bring the parked test back',
    'Tidy on green while you need to. Then take its skip away.',
  ],
  example: ['Write a test that fails', 'Write a test for this example first:'],
});

export function taskFor(
  step: Step | undefined,
  visit: StepState,
  labels: ActionLabels = TERMINAL,
): Task {
  const { phase: kind, aside, example } = visit;
  const plain = plainTasks(labels);
  const [due, text] = plain[aside ?? kind];
  const phase = step && phaseOf(step, visit);
  if (phase) return { due: dueIn(phase, visit, plain), text: phase.task, files: [phase.file] };
  if (aside === 'broken') return { due, text, files: ['src'] };
  if (aside === 'example') return { due, text: `${text} ${example}`, files: [] };
  if (aside || !step || kind !== 'refactor') return { due, text, files: [] };

  const last = lastPhase(step);
  if (last.goals.length > 0)
    return {
      due: 'Move on',
      text: 'The goals are met. Tidy more if you like, then move on.',
      files: [],
    };
  // A test that passes at once is in refactor before the learner has done the rest of its task.
  const isOnlyTest = step.phases.length === 1 && last.kind === 'green';
  return {
    due,
    text: isOnlyTest ? `${last.task} Then move on.` : text,
    files: isOnlyTest ? [last.file] : [],
  };
}

/** The phase whose task and hints apply. Off the lesson's route there is none. */
export function phaseOf({ phases }: Step, { inHand, aside }: StepState): Phase | undefined {
  const isOnRoute = aside === undefined || aside === 'parked';
  return isOnRoute ? phases.find(({ name }) => name === inHand?.phase) : undefined;
}

function dueIn({ kind }: Phase, { phase: due, aside }: StepState, plain: PlainTasks): string {
  if (aside === 'parked') return due === 'red' ? plain.parked[0] : 'Reshape the code, on green';
  if (due === 'red' && kind === 'green') return 'Write a test';
  if (due === 'green' && kind === 'refactor') return 'Make room for it first';
  if (due === 'refactor' && kind !== 'refactor') return 'Carry on';
  return plain[due][0];
}
