import { WatchLoop } from '../../src/coach/watch/loop';
import { toyPractice } from './toy';

/** A watch on a toy practice, in which time passes only when the test says so. */
export async function toyWatch(practice = undefined, tools = {}) {
  const { coach, workspace, runner } = practice ?? (await toyPractice());
  const sleepers = [];
  const sleep = (_ms, signal) =>
    new Promise((resolve, reject) => {
      signal.throwIfAborted();
      sleepers.push(resolve);
      signal.onabort = () => reject(signal.reason);
    });
  const screens = [];
  const findMutants = async () => ({ killed: [], survived: [] });
  const loop = new WatchLoop({ coach, clock: { sleep }, findMutants, ...tools } as never, (it) =>
    screens.push(it),
  );
  const settled = () => new Promise(setImmediate).then(() => loop.state);
  const send = (event) => (loop.send(event), settled());
  const ask = (command) => send({ type: 'asked', command });
  await ask('run');
  return {
    loop,
    workspace,
    runner,
    screens,
    send,
    ask,
    save: (files) => (workspace.write(files), send({ type: 'changed' })),
    async idle(seconds = 1) {
      for (let second = 0; second < seconds; second++) {
        sleepers.splice(0).forEach((wake) => wake());
        await settled();
      }
      return loop.state;
    },
  };
}
