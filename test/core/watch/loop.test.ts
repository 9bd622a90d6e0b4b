import { WatchLoop } from '../../../src/core/watch/loop';
import { EVERY_3, ONE, THREE, toyPractice, toySource, toyTests } from '../../support/toy';

/** A watch whose learner is idle only when the test says so. */
async function open() {
  const { coach, workspace } = await toyPractice();
  let wake;
  const sleep = (_ms, signal) =>
    new Promise<void>((resolve, reject) => {
      wake = resolve;
      signal.addEventListener('abort', () => reject(signal.reason));
    });
  const screens = [];
  const findMutants = async () => ({ killed: [], survived: [] });
  const loop = new WatchLoop({ coach, clock: { sleep }, findMutants }, (it) => screens.push(it));
  const settled = () => new Promise(setImmediate).then(() => loop.state);
  const send = (event) => (loop.send(event), settled());
  await send({ type: 'changed' });
  return {
    screens,
    send,
    ask: (command) => send({ type: 'asked', command }),
    save: (files) => (workspace.write(files), send({ type: 'changed' })),
    idle: () => (wake(), settled()),
  };
}

it('shows a save as running, then its light, then what is due', async () => {
  const { save, screens } = await open();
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

it('runs nothing when nothing has changed', async () => {
  const { save, screens } = await open();
  screens.length = 0;
  await save({});
  expect(screens.map(({ busy }) => busy)).toEqual([undefined]);
});

it('surveys once the learner is idle', async () => {
  const { save, idle } = await open();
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
  ['revert', { notice: { said: ['You are at the last green already.'] } }],
])('answers %s', async (command, state) => {
  expect(await (await open()).ask(command)).toMatchObject(state);
});

it.each([
  ['3', { report: { step: 3 } }],
  ['77', { report: { step: 2 }, busy: undefined, notice: { type: 'error' } }],
])('goes to step %s, or says why not', async (step, state) => {
  expect(await (await open()).send({ type: 'chose', step })).toMatchObject(state);
});
