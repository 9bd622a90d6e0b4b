import { weighCompileError } from '../../../../src/core/coach/rules/compile-error';
import { textFiles } from '../../../../src/core/files';
import { amber, failing, passing, problem, ran } from '../../../support/verdicts';

const exporting = (text) => textFiles({ 'src/a.ts': text });
const step = exporting('export class Game {}');
const undeclared = (subject) => amber('compile', problem({ kind: 'undeclared-name', subject }));
const error = problem();
const lacking = problem({ line: 9, kind: 'missing-export' });
const wrong = failing();

it.each([
  ["a name that the step's source exports", undeclared('Game'), undefined, '', { kind: 'counts' }],
  [
    'a name that wants an import',
    undeclared('Game'),
    undefined,
    'export class Game {}',
    { kind: 'counts', unimported: 'Game' },
  ],
  [
    'the same name in JavaScript',
    ran(failing('a', { kind: 'undeclared-name', subject: 'Game' })),
    undefined,
    '',
    { kind: 'counts' },
  ],
  [
    'an error that the final source mends',
    amber('compile', error),
    ran(passing()),
    '',
    { kind: 'counts' },
  ],
  [
    'an error that it leaves',
    amber('compile', error),
    amber('compile', error),
    '',
    { kind: 'slip', remaining: error, falseTests: [] },
  ],
  [
    'a test that it shows to be false',
    amber('compile', error),
    ran(wrong),
    '',
    { kind: 'slip', falseTests: [wrong] },
  ],
  [
    'a file that borrows as well',
    amber('compile', error),
    amber('compile', lacking),
    '',
    { kind: 'unjudged' },
  ],
  [
    'an error in the source',
    amber('compile', problem({ file: 'src/a.ts' })),
    undefined,
    '',
    undefined,
  ],
  ['a plain red', ran(failing()), undefined, '', undefined],
])('weighs %s', (_, verdict, typedOnFinal, own, expected) => {
  const sources = { own: exporting(own), step };
  expect(weighCompileError({ verdict, typedOnFinal }, sources)).toEqual(expected);
});
