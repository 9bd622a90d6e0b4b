import { removeWorkFile } from '../../../src/workspace/moves/file-moves';
import { ONE, ONLY_3, THREE, toyPractice, toySource, toyTests } from '../../support/toy';
import { toyWatch } from '../../support/watch';

const RED = toyTests(ONE, THREE);

async function watchWith(constraint, tools = {}) {
  const watch = await toyWatch(undefined, tools);
  await watch.send({ type: 'constrained', constraints: [constraint] });
  return watch;
}

describe('predict', () => {
  it.each(['hint', 'next', 'skip', 'mutants', 'compare', 'approve', 'run'])(
    'runs nothing before the light is named, not even for %s',
    async (command) => {
      const { save, ask, runner } = await watchWith('predict');
      runner.run.mockClear();
      await save(RED);
      expect(await ask(command)).toMatchObject({ isHeld: true, busy: undefined });
      expect(runner.run).not.toHaveBeenCalled();
    },
  );

  it.each([
    ['red', 'Red, as you predicted.', 0],
    ['green', 'A surprise: you predicted green, and the light was red. Find out why.', 1],
  ])('answers %s with the light, and records it', async (light, said, surprises) => {
    const { save, send, screens, workspace } = await watchWith('predict');
    await save(RED);
    const { isHeld, notice } = await send({ type: 'predicted', light });
    expect([isHeld, notice.said]).toEqual([undefined, [said]]);
    expect(screens.find(({ report }) => report?.verdict.light === 'red').notice).toBe(notice);
    expect(await workspace.recall(workspace.state.head)).toMatchObject({
      predicted: light,
      progress: { tally: { predictions: 1, surprises } },
    });
    expect(await save(toySource(ONLY_3))).toMatchObject({ isHeld: true });
  });

  it('holds on through a move that does nothing, and not through one that does', async () => {
    const practice = await toyPractice('open');
    await practice.save({ ...toySource('n'), ...toyTests(ONE) });
    await practice.coach.constrain(['predict']);
    const { save, ask, send } = await toyWatch(practice);
    await save(RED);
    const held = { isHeld: true, report: { lights: ['green'] } };
    expect(await ask('undo')).toMatchObject(held);
    expect(await send({ type: 'chose', step: '77' })).toMatchObject(held);
    expect((await ask('revert')).isHeld).toBeUndefined();
  });

  it.each([
    [{ type: 'asked', command: 'undoLastMove' }, 'Undo took back removing src/notes.md.'],
    [{ type: 'restored', number: 1, path: 'src/gone.md' }, 'src/gone.md is as in'],
  ])('runs no edit that stays through %j', async (event, said) => {
    const { save, send, workspace, runner } = await watchWith('predict', {
      runsOnlyWhenAsked: true,
    });
    await save({ 'src/notes.md': 'mine', 'src/gone.md': '' });
    await removeWorkFile(workspace, 'src/notes.md');
    await save(RED);
    runner.run.mockClear();
    const { notice, report } = await send(event);
    expect([notice.said[0], report.verdict.light]).toEqual([
      expect.stringContaining(said),
      'green',
    ]);
    expect(runner.run.mock.calls.filter(([, { types }]) => types !== false)).toEqual([]);
  });

  it('keeps a hint on the screen while it waits', async () => {
    const { save, ask } = await watchWith('predict');
    await save(RED);
    expect((await ask('hint')).notice.type).toBe('hint');
  });

  it('lets the light through when it is dropped', async () => {
    const { save, send } = await watchWith('predict');
    await save(RED);
    const { isHeld, report } = await send({ type: 'constrained', constraints: [] });
    expect([isHeld, report.verdict.light]).toEqual([undefined, 'red']);
  });

  it('holds a run that is asked for on a page', async () => {
    const { save, ask, send } = await watchWith('predict', { runsOnlyWhenAsked: true });
    expect((await save(RED)).isHeld).toBeUndefined();
    expect((await ask('run')).isHeld).toBe(true);
    expect((await send({ type: 'predicted', light: 'red' })).report.lights).toEqual([
      'green',
      'red',
    ]);
  });
});

describe('baby-steps', () => {
  it('goes back to green after two minutes, and undo is left in peace', async () => {
    const { save, idle, ask } = await watchWith('baby-steps');
    await save(RED);
    expect(await idle(120)).toMatchObject({
      secondsLeft: 1,
      report: { verdict: { light: 'red' } },
    });
    const { report, notice, secondsLeft } = await idle(2);
    expect([report.verdict.light, secondsLeft]).toEqual(['green', undefined]);
    expect(notice.said[0]).toContain('Two minutes');
    await ask('undo');
    expect(await idle(130)).toMatchObject({
      secondsLeft: undefined,
      report: { verdict: { light: 'red' } },
    });
  });

  it('runs on through other lights, and stops on a green', async () => {
    const { save, idle } = await watchWith('baby-steps');
    await save(RED);
    await idle(61);
    expect((await save(toySource('0'))).secondsLeft).toBe(60);
    await save(toySource(ONLY_3));
    expect((await idle(130)).secondsLeft).toBeUndefined();
  });

  it('waits for a change after a break', async () => {
    const practice = await toyPractice();
    await practice.coach.constrain(['baby-steps']);
    await practice.save(RED);
    const { idle, save } = await toyWatch(practice);
    expect((await idle(130)).report.verdict.light).toBe('red');
    await save(toySource('0'));
    expect((await idle()).secondsLeft).toBe(120);
  });

  it('counts an edit that was never run', async () => {
    const { save, idle } = await watchWith('baby-steps', { runsOnlyWhenAsked: true });
    await save(RED);
    expect((await idle(122)).notice.said.join()).toContain('Changed: test/say.test.ts');
  });

  it('stops when it is dropped', async () => {
    const { save, idle, send } = await watchWith('baby-steps');
    await save(RED);
    await idle(5);
    await send({ type: 'constrained', constraints: [] });
    expect(await idle(130)).toMatchObject({
      secondsLeft: undefined,
      report: { verdict: { light: 'red' } },
    });
  });
});

it('says what tcr took back', async () => {
  const { notice, report } = await (await watchWith('tcr')).save(toySource('0'));
  expect([notice.said[0], report.lights]).toEqual([
    expect.stringContaining('taken back'),
    ['green', 'red', 'green'],
  ]);
});
