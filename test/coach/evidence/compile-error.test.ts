import {
  classifyCompileError,
  classifyWithoutReference,
} from '../../../src/coach/evidence/compile-error';
import { textFiles } from '../../../src/common/files';
import { amber, asPassed, failing, problem, ran } from '../../support/verdicts';

const code = {
  tests: textFiles({}),
  source: textFiles({}),
  step: textFiles({ 'src/a.ts': 'export class Game {}' }),
};
const undeclared = { kind: 'undeclared-name', subject: 'Game' };
const error = problem();
const lacking = problem({ line: 99, kind: 'missing-export' });
const [test, own] = [failing(), failing('[own] rule')];
const mended = ran(asPassed(test));

/** A type error in the tests, and what the final source makes of them without types and with. */
function uncompiled(onFinal, typedOnFinal = onFinal, untyped = ran(test)) {
  return { verdict: amber('compile', error), untyped, onFinal, typedOnFinal };
}

it.each([
  [
    "a name that the step's source exports",
    { verdict: amber('compile', problem(undeclared)), untyped: ran(test) },
    { kind: 'counts' },
  ],
  ['the same name in JavaScript', { verdict: ran(failing('a', undeclared)) }, { kind: 'counts' }],
  ['an error that the final source mends', uncompiled(mended), { kind: 'counts' }],
  [
    'an error that it leaves',
    uncompiled(mended, amber('compile', error)),
    { kind: 'slip', remaining: error, wrongTests: [] },
  ],
  ['a test that it shows to be false', uncompiled(ran(test)), { kind: 'slip', wrongTests: [test] }],
  [
    'a test that borrows',
    uncompiled(ran({ ...test, kind: 'missing-member' }), amber('compile', lacking)),
    { kind: 'unjudged' },
  ],
  [
    'a true test beside a false one',
    uncompiled(ran(asPassed(test), failing('false'))),
    { kind: 'counts' },
  ],
  ["a rule of the learner's own", uncompiled(ran(own), ran(own), ran(own)), { kind: 'own' }],
  [
    'an error in the source',
    { verdict: amber('compile', problem({ file: 'src/a.ts' })) },
    undefined,
  ],
  ['a plain red', { verdict: ran(failing()) }, undefined],
])('weighs %s', (_, evidence, expected) => {
  expect(classifyCompileError(evidence, code)).toEqual(expected);
});

it.each([
  ['a name that is missing', problem(undeclared), 'design'],
  ['an argument too many', problem({ code: 'TS2554' }), 'design'],
  ['any other error in a test', error, 'slip'],
  ['an error in the source', problem({ ...undeclared, file: 'src/a.ts' }), undefined],
])('in free practice, weighs %s', (_, found, kind) => {
  expect(classifyWithoutReference(amber('compile', found))?.kind).toBe(kind);
});
