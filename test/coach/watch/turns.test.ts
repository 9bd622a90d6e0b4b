import { toFiles } from '../../../src/common/tree';
import { recallRuns } from '../../../src/review/recall';
import { toReview } from '../../../src/review/rhythm';
import { EVERY_3, ONE, ONLY_3, SIX, THREE, toySource, toyTests } from '../../support/toy';
import { toyWatch } from '../../support/watch';

const [RED, GREEN] = [toyTests(ONE, THREE), toySource(ONLY_3)];
const WRONG = toyTests(ONE, "says(3, 'Fuzz')");

async function trio(constraints = ['ping-pong'], tools = {}) {
  const watch = await toyWatch(undefined, tools);
  await watch.send({ type: 'choseTurns', turns: { people: ['A', 'B', 'C'] } });
  await watch.send({ type: 'constrained', constraints });
  return { ...watch, driver: () => watch.loop.state.report.turn.driver };
}

describe('ping-pong', () => {
  it.each([
    ['at a right red', [RED], 'B'],
    ['not at a wrong test', [WRONG], 'A'],
    ['once that test is mended', [WRONG, RED], 'AB'],
    ['once for a red, however many tries it takes', [RED, toySource("'x'"), WRONG, RED], 'BBBB'],
    ['not at a broken refactoring', [RED, GREEN, toySource("'x'"), GREEN], 'BBBB'],
    ['round all', [RED, GREEN, toyTests(ONE, THREE, SIX), toySource(EVERY_3)], 'BBCC'],
  ])('passes the keyboard %s', async (_, saves, drivers) => {
    const { save, driver } = await trio();
    let seen = '';
    for (const files of saves) seen += await save(files).then(driver);
    expect(seen).toBe(drivers);
  });

  it('does not pass for a red that was there before it was taken up', async () => {
    const { save, send, driver } = await trio([]);
    await save(RED);
    await send({ type: 'constrained', constraints: ['ping-pong'] });
    await save(toySource("'x'"));
    expect(driver()).toBe('A');
  });

  it('is not turned back by an undo', async () => {
    const { save, ask, driver } = await trio();
    for (const files of [RED, GREEN, toySource("'x'")]) await save(files);
    for (const command of ['revert', 'pass', 'undo']) await ask(command);
    expect(driver()).toBe('C');
  });

  it('gives the review each turn, with the red in that of whoever wrote it', async () => {
    const { save, workspace } = await trio();
    for (const files of [RED, GREEN, toyTests(ONE, THREE, SIX), toySource(EVERY_3)])
      await save(files);
    const filesAt = async (id) => toFiles((await workspace.recall(id)).tree);
    const { turns, runs } = toReview({
      runs: await recallRuns(await workspace.entries(), filesAt),
    });
    const lightsIn = ({ first, last }) => runs.slice(first, last + 1).map(({ light }) => light);
    expect(turns.map((turn) => [turn.driver, ...lightsIn(turn)].join(' '))).toEqual([
      'A red',
      'B green red',
      'C green',
    ]);
  });
});

describe('the timer', () => {
  it('passes the keyboard round, and starts again when it is passed by hand', async () => {
    const { send, ask, idle, driver } = await trio([]);
    await send({ type: 'choseTurns', turns: { seconds: 5 } });
    expect([(await idle(4)).turnSecondsLeft, driver()]).toEqual([1, 'A']);
    expect([(await idle(1)).turnSecondsLeft, driver()]).toEqual([5, 'B']);
    await idle(3);
    expect([(await ask('pass')).turnSecondsLeft, driver()]).toEqual([5, 'C']);
    await send({ type: 'choseTurns', turns: { seconds: undefined } });
    expect([(await idle(9)).turnSecondsLeft, driver()]).toEqual([undefined, 'C']);
  });

  it('waits for a pause in the typing', async () => {
    let isTyping = true;
    const { send, idle, driver } = await trio([], { isTyping: () => isTyping });
    await send({ type: 'choseTurns', turns: { seconds: 2 } });
    expect(await idle(9).then(driver)).toBe('A');
    isTyping = false;
    expect(await idle(1).then(driver)).toBe('B');
  });
});
