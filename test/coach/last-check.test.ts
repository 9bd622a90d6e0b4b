import { reusableCheck, withLastCheck } from '../../src/coach/last-check';
import { textFiles } from '../../src/common/files';
import { candidatesOf, toProject } from '../../src/runner/project';
import { ran } from '../support/verdicts';

const projectOf = (text, more = {}) => {
  const { tests, source } = toProject('.', candidatesOf(textFiles({ 'src/a.ts': text })), []);
  return { tests: { ...tests, ...more }, source };
};
const checked = { verdict: ran(), advice: [], notes: [] };
const keep = (isUnsure = false) =>
  withLastCheck({} as never, { project: projectOf('a'), facts: { isUnsure }, checked } as never);
const tampered = {
  last: { ...keep().last, checked: keep().last.checked.replace('amber', 'green') },
};

it.each([
  ['the same files', keep(), projectOf('a'), checked],
  ['other files', keep(), projectOf('b'), undefined],
  ['an install', keep(), projectOf('a', { installedAt: 1 }), undefined],
  ['a run that was cut short', keep(true), projectOf('a'), undefined],
  ['a state that is not whole', tampered, projectOf('a'), undefined],
])('knows whether the last check still holds after %s', (_, state, project, expected) => {
  expect(reusableCheck(state as never, project)).toEqual(expected);
});
