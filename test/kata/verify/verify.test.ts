import { KataRunner } from '../../../src/kata/kata-runner';
import { verifyKata } from '../../../src/kata/verify/verify';
import {
  EVERY_3,
  ONE,
  ONLY_3,
  SIX,
  THREE,
  TOY_SOURCE,
  toyKata,
  toyRunner,
  toySource,
  toyTests,
} from '../../support/toy';

const phase = (name, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`steps/${name}/${path}`, text]));
const setting = (fields) => ({ 'steps/02-three/step.json': (old) => ({ ...old, ...fields }) });
const lesson = (info, text) => ({ 'steps/02-three/README.md': `\`\`\`${info}\n${text}\n\`\`\`` });

const goal = (fact) => ({
  'steps/03-six/step.json': (old) => {
    old.phases['3-refactor'].goals = [{ say: 'Tidy', facts: [fact] }];
    return old;
  },
});

async function breaches(edits) {
  const firstBug = phase('01-one/bugs/mute', toySource("''"));
  const found = await verifyKata(toyKata({ ...firstBug, ...edits }), new KataRunner(toyRunner));
  return found.map(({ rule }) => rule);
}

it.each([
  ['nothing', {}],
  ['a quote that matches', lesson(`ts 2-green/${TOY_SOURCE}`, `${ONLY_3};`)],
  ['a failure that matches', lesson('text 1-red', 'Received: 3')],
  ['a goal that its phase meets', goal({ select: '[operator="==="]', most: 0 })],
  ['a title that begins with a number', { 'steps/02-three/README.md': '# 3 is Fizz' }],
  ['a sketch', lesson('ts sketch', 'anything')],
  ['a bug that is caught', phase('02-three/bugs/lazy', toySource('n'))],
])('takes a kata with %s added', async (_, edits) => {
  expect(await breaches(edits)).toEqual([]);
});

it.each([
  ['red-fails', phase('02-three/1-red', toySource(ONLY_3))],
  ['red-fails', phase('02-three/1-red', toySource("'x'"))],
  ['phase-passes', phase('03-six/2-green', toySource(ONLY_3))],
  ['green-keeps-tests', phase('03-six/2-green', toyTests(ONE, THREE))],
  [
    'refactor-keeps-behaviour',
    phase('03-six/2-green', {
      ...toySource(`n === 9 ? 9 : ${EVERY_3}`),
      ...toyTests(ONE, THREE, SIX, "says(9, '9')"),
    }),
  ],
  [
    'adds-behaviour',
    { ...setting({ addsBehaviour: false }), ...phase('02-three/bugs/lazy', toySource('n')) },
  ],
  [
    'stays-true',
    {
      ...phase('02-three/2-green', toyTests(ONE, THREE, "says(6, '6')")),
      'steps/03-six/step.json': (old) => ({ ...old, drops: ['6 is 6'] }),
    },
  ],
  ['red-checked', setting({ breaks: true })],
  ['keeps-tests', phase('03-six/3-refactor', toyTests(THREE, SIX))],
  ['lesson-heading', { 'steps/02-three/README.md': '# Step 03: Three' }],
  ['lesson-heading', { 'steps/02-three/README.md': '# 3. Three' }],
  ['checks-pass', { 'steps/02-three/checks/a.test.ts': SIX }],
  ['bugs-caught', phase('02-three/bugs/subtle', toySource(EVERY_3))],
  ['lesson-quotes', lesson(`ts 2-green/${TOY_SOURCE}`, 'drifted')],
  ['lesson-quotes', lesson('text 1-red', 'Received: 4')],
  ['lesson-quotes', lesson('ts', 'unnamed')],
  ['goals-met', goal({ select: 'IfStatement', most: 0 })],
  ['goals-met', goal({ select: 'ConditionalExpression', most: 0 })],
  ['goals-met', goal({ select: '[[', most: 0 })],
  ['table', { 'KATA.md': (text) => text.replace('[01-one]', '[One]') }],
])('finds a breach of %s (%#)', async (rule, edits) => {
  expect(await breaches(edits)).toEqual([rule]);
});
