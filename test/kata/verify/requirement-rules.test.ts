import { KataRunner } from '../../../src/kata/kata-runner';
import { verifyKata } from '../../../src/kata/verify/verify';
import { THREE, TOY_REQUIREMENTS, toyKata, toyRunner } from '../../support/toy';

const FILE = 'steps/open/requirements.json';

function verify(edits = {}) {
  const firstBug = { 'steps/01-one/bugs/mute/src/say.ts': "'';" };
  const kata = toyKata({ ...TOY_REQUIREMENTS, ...firstBug, ...edits });
  return verifyKata(kata, new KataRunner(toyRunner, kata));
}

/** Changes the requirement Fizz. */
function fizz(more, replace = undefined) {
  const settings = structuredClone(TOY_REQUIREMENTS[FILE]);
  const [, requirement] = settings.requirements;
  Object.assign(requirement.bugs[0], replace && { replace });
  Object.assign(requirement, more);
  return { [FILE]: settings };
}

it('finds nothing wrong with fair requirements', async () => {
  expect(await verify()).toEqual([]);
});

it.each([
  ['requirements-met', 'do not pass', { 'steps/open/checks/fizz.test.ts': "says(3, 'Buzz');" }],
  ['requirements-met', '"fizz" has no example', { 'steps/open/checks/fizz.test.ts': '' }],
  ['requirements-met', 'no requirement', { 'steps/open/checks/fuzz.test.ts': THREE }],
  ['bugs-break-everywhere', '"6 is Fizz" passes', fizz({}, { "'Fizz'": "n > 3 ? 'Fizz' : n" })],
  ['bugs-break-no-more', '"1 is 1" is an example', fizz({}, { 'n % 3 ?': '!(n % 3) ?' })],
  ['statement-names', 'src/say.ts', { 'steps/open/README.md': 'Guess.' }],
])('breaks %s: %s', async (rule, piece, edits) => {
  expect(await verify(edits)).toMatchObject([
    { step: 'open', rule, message: expect.stringContaining(piece) },
  ]);
});

it('lets an example count for a requirement that it also tests', async () => {
  const { [FILE]: settings } = fizz({}, { 'n % 3 ?': '!(n % 3) ?' });
  Object.assign(settings.requirements[0], { alsoTests: ['fizz'] });
  expect(await verify({ [FILE]: settings })).toEqual([]);
});

it.each([
  ['finds "Buzz" 0 times', fizz({}, { Buzz: 'Pop' })],
  ['which is no requirement', fizz({ alsoTests: ['buzz'] })],
  ['no other requirement has', fizz({ title: 'Numbers' })],
  ['at least one bug', fizz({ bugs: [] })],
])('refuses requirements with a mistake: %s', async (piece, edits) => {
  await expect(verify(edits)).rejects.toThrow(piece);
});
