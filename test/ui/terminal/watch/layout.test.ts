import { stripVTControlCharacters } from 'node:util';
import { layOut } from '../../../../src/ui/terminal/watch/layout';
import { ONE, THREE, toyPractice, toySource, toyTests } from '../../../support/toy';
import { toyWatch } from '../../../support/watch';

const screenOf = (state) => layOut(state, 80, 24).map(stripVTControlCharacters);

async function onRed() {
  const { save } = await toyWatch(await toyPractice('open'));
  return save({ ...toySource('n'), ...toyTests(ONE, THREE) });
}

it('keeps the failure, the clock and the keys in view, however many requirements there are', async () => {
  const state = await onRed();
  const states = [...Array(20).fill('done'), 'untested'];
  const requirements = states.map((it, index) => ({ title: `Rule ${index}`, state: it }));
  const report = { ...state.report, requirements, constraints: ['baby-steps'] };
  const lines = screenOf({ ...state, report, secondsLeft: 65 });
  expect(lines).toHaveLength(24);
  for (const text of [
    'Received: 3',
    '20 done, 1 untested',
    'untested  Rule 20',
    '1:05 left',
    'q quit',
  ])
    expect(lines.join('\n')).toContain(text);
});

it('shows the question in the place of the light and its failure', async () => {
  const screen = screenOf({ ...(await onRed()), isHeld: true }).join('\n');
  expect(screen).toContain('Which light will show?');
  expect(screen).not.toMatch(/RED|Received/);
});

it('says whose turn it is, and for how long', async () => {
  const { send } = await toyWatch();
  const turns = { people: ['Ann', 'Bo\x1b[2J'], seconds: 65 };
  const screen = layOut(await send({ type: 'choseTurns', turns }), 80, 24).join('\n');
  expect(stripVTControlCharacters(screen)).toMatch(
    /Ann has the keyboard\. Bo.* is next, in 1:05[^]*p pass/,
  );
  expect(screen).not.toContain('\x1b[2J');
});

it("shows the teacher's call while a lesson is open", async () => {
  const page = { type: 'lesson', markdown: 'A line.\n\n'.repeat(50) };
  const lines = screenOf({ page, top: 30, room: { offer: 'The teacher calls.' } });
  expect(lines.at(-1)).toContain('The teacher has an offer');
});

it('shows the outer light beside the inner one', async () => {
  const { save } = await toyWatch(await toyPractice('open'));
  const state = await save({ ...toySource('n'), ...toyTests(ONE, "outer(3, 'Fizz')") });
  expect(screenOf(state)).toContainEqual(
    expect.stringMatching(/^GREEN {2}inner: 1 passed +RED {2}outer/),
  );
});
