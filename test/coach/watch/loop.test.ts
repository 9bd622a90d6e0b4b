import { EVERY_3, ONE, THREE, toySource, toyTests } from '../../support/toy';
import { toyWatch } from '../../support/watch';

it('shows a save as running, then its light, then what is due', async () => {
  const { save, screens } = await toyWatch();
  screens.length = 0;
  await save(toyTests(ONE, THREE));
  expect(
    screens.slice(1).map(({ busy, report }) => [busy, report.verdict.light, report.phase]),
  ).toEqual([
    ['running', 'green', 'red'],
    ['judging', 'red', 'red'],
    ['judging', 'red', 'green'],
    [undefined, 'red', 'green'],
  ]);
});

it('records a light that it has shown before it has closed', async () => {
  const { loop, workspace, screens } = await toyWatch();
  workspace.write(toyTests(ONE, THREE));
  screens.length = 0;
  loop.send({ type: 'changed' });
  while (!screens.some(({ busy }) => busy === 'judging')) await Promise.resolve();
  await loop.close();
  expect((await workspace.load()).progress.lights.at(-1)).toBe('red');
});

it('runs nothing when nothing has changed', async () => {
  const { save, screens } = await toyWatch();
  screens.length = 0;
  await save({});
  expect(screens.map(({ busy }) => busy)).toEqual([undefined]);
});

it('surveys once the learner is idle', async () => {
  const { save, idle } = await toyWatch();
  await save(toyTests(ONE, THREE));
  expect((await save(toySource(EVERY_3))).report.advice).toEqual([]);
  expect((await idle()).report.advice).toMatchObject([{ code: 'ahead-of-tests' }]);
});

it.each([
  ['hint', { notice: { type: 'hint', hint: { level: 1 } } }],
  ['lesson', { page: { type: 'lesson', markdown: '02-three' } }],
  ['details', { page: { type: 'details' } }],
  ['mutants', { page: { type: 'mutants' }, busy: undefined }],
  [
    'next',
    { notice: { missing: expect.arrayContaining([expect.stringContaining('None of your')]) } },
  ],
  ['skip', { report: { step: 3, skippedSteps: [2] } }],
  ['revert', { notice: { said: ['You are at the last green already.'] } }],
])('answers %s', async (command, state) => {
  expect(await (await toyWatch()).ask(command)).toMatchObject(state);
});

it.each([
  ['3', { report: { step: 3 } }],
  ['77', { report: { step: 2 }, busy: undefined, notice: { type: 'error' } }],
])('goes to step %s, or says why not', async (step, state) => {
  expect(await (await toyWatch()).send({ type: 'chose', step })).toMatchObject(state);
});

describe('when it runs only when asked', () => {
  const open = () => toyWatch(undefined, { runsOnlyWhenAsked: true });

  it.each(['hint', 'lesson', 'compare'])('leaves an edit alone on %s', async (command) => {
    const { save, ask, idle, workspace } = await open();
    const head = await workspace.head();
    await save(toyTests(ONE, THREE));
    const { page, notice } = await ask(command);
    expect(page ?? notice).not.toMatchObject({ type: 'said' });
    expect(await idle()).toMatchObject({ report: { lights: ['green'] }, busy: undefined });
    expect(await workspace.head()).toBe(head);
    expect((await ask('run')).report.lights).toEqual(['green', 'red']);
  });

  it('still gives the light that was asked for, if a hint takes over', async () => {
    const { loop, ask, workspace } = await open();
    workspace.write(toyTests(ONE, THREE));
    loop.send({ type: 'asked', command: 'run' });
    expect((await ask('hint')).report.lights).toEqual(['green', 'red']);
  });
});

it('is moving until the last of two moves has its files in place', async () => {
  const { loop, send, screens } = await toyWatch();
  screens.length = 0;
  loop.send({ type: 'chose', step: '3' });
  await send({ type: 'chose', step: '1' });
  expect(screens.find(({ isMoving }) => !isMoving).report.step).toBe(1);
});

it('counts a command as unanswered before its job has had its turn', async () => {
  const { loop, ask } = await toyWatch();
  const answered = ask('next');
  expect([loop.state.busy, loop.commandsUnanswered]).toEqual([undefined, 1]);
  await answered;
  expect(loop.commandsUnanswered).toBe(0);
});
