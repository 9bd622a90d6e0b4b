// Verdicts and facts, written out by hand for the tables of the core.
import { newStepState } from '../../src/workspace/step-state';
import { textFiles } from '../../src/common/files';
import { candidatesOf, toProject } from '../../src/runner/project';
import { failures, toVerdict } from '../../src/runner/verdict';

let line = 0;

function result(status, name, more) {
  return {
    name,
    status,
    message: '',
    file: 'test/a.test.ts',
    line: ++line,
    assertions: 1,
    ...more,
  };
}

export const passing = (name = 'passes', more = {}) => result('passed', name, more);
export const skipped = (name = 'waits', more = {}) => result('skipped', name, more);
export const failing = (name = 'fails', more = {}) =>
  result('failed', name, { kind: 'assertion', message: 'Expected: 1\nReceived: 2', ...more });

/** The same test, as another source makes it end. */
export const asPassed = (test) => ({ ...test, status: 'passed', kind: undefined });
export const asFailed = (test, more = {}) => ({ ...failing(), ...test, status: 'failed', ...more });

export const ran = (...tests) => toVerdict({ tests });
export const amber = (cause, ...problems) => toVerdict({ cause, problems });
export const problem = (more = {}) => ({
  file: 'test/a.test.ts',
  line: 1,
  message: 'It does not compile.',
  code: 'TS1',
  kind: 'type',
  ...more,
});

export function factsOf(verdict, more = {}) {
  const { judged, ...rest } = more as { judged?: object };
  return {
    verdict,
    judged: { right: [], wrong: [], unjudged: [], own: [], ...judged },
    failing: failures(verdict),
    hasReference: true,
    isBrokenRefactoring: false,
    incompleteStubs: [],
    overflowingOnSolution: [],
    goalsMet: [],
    ahead: [],
    hashes: { tests: 'tests', source: 'source' },
    namesTheStep: () => true,
    uncaughtBugs: [],
    hasBehaviour: false,
    isUnsure: false,
    ...rest,
  } as never;
}

export const stepStateOf = (more = {}) => ({
  ...newStepState(),
  entry: { tests: [], hadBehaviour: false },
  ...more,
});

/** A step with phases of those kinds, each with its name as its task. A `!` gives one a goal. */
export function stepOf(kinds = 'red green refactor', more = {}) {
  const phases = kinds.split(' ').map((word, index) => {
    const kind = word.replace('!', '');
    const name = `${index + 1}-${kind}`;
    const file = kind === 'red' ? 'test/a.test.ts' : 'src/a.ts';
    const goals = word.endsWith('!') ? [{ say: `goal of ${name}` }] : [];
    const hints = [`nudge ${name}`, `way ${name}`];
    return { kind, name, task: name, file, goals, hints, files: () => [] };
  });
  const step = { number: 1, slug: 'seven', title: 'Seven', addsBehaviour: true, bugs: [], phases };
  return { ...step, ...more } as never;
}

/** A learner's files, from contents by path. */
export const workOf = (contents = {}) => toProject('.', candidatesOf(textFiles(contents)), []);
