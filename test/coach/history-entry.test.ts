import { withLastCheck } from '../../src/coach/last-check';
import { newProgress } from '../../src/workspace/progress';
import { entryFor } from '../../src/coach/history-entry';
import { textFiles } from '../../src/common/files';
import { candidatesOf, toProject } from '../../src/runner/project';
import { toTree } from '../../src/common/tree';
import { amber, failing, passing, ran } from '../support/verdicts';

const files = textFiles({ 'src/a.ts': 'a' });
const work = { project: toProject('.', candidatesOf(files), []), tree: toTree(files) };
const nothing = { project: toProject('.', [], []), tree: new Map() };
const progress = newProgress(null, null);
const fresh = { format: 1, head: '', progress } as const;
const decision = (verdict, more = {}) =>
  ({
    progress,
    checked: { verdict, advice: [], notes: [] },
    facts: {},
    ...more,
  }) as never;
const green = decision(ran(passing()));
const seen = withLastCheck(fresh, { ...work, ...(green as object) } as never);

it.each([
  ['new files', green, work, fresh, { event: 'check', progress: { lights: ['green'] } }],
  ['a new light on the same files', decision(ran(failing())), work, seen, { event: 'check' }],
  [
    'new progress alone',
    decision(ran(passing()), { progress: { ...progress, finished: true } }),
    work,
    seen,
    { event: 'note' },
  ],
])('records %s', (_, decided, files, state, entry) => {
  expect(entryFor(decided, files, state, 1)).toMatchObject(entry);
});

it.each([
  ['the same again', green, work, seen],
  ['a workspace that is still empty', decision(amber('no-tests')), nothing, fresh],
])('records nothing for %s', (_, decided, files, state) => {
  expect(entryFor(decided, files, state, 1)).toBeUndefined();
});
