import { systemClock } from '../src/system-clock';

afterEach(() => {
  jest.useRealTimers();
});

it('sleep(250) resolves after 250 ms, and no sooner', async () => {
  jest.useFakeTimers({ now: 0 });
  const woke = jest.fn();
  void systemClock.sleep(250).then(() => woke(Date.now()));
  await jest.runAllTimersAsync();
  expect(woke).toHaveBeenCalledWith(250);
});

it('sleep(60000) resolves after 60000 ms, and no sooner', async () => {
  jest.useFakeTimers({ now: 0 });
  const woke = jest.fn();
  void systemClock.sleep(60000).then(() => woke(Date.now()));
  await jest.runAllTimersAsync();
  expect(woke).toHaveBeenCalledWith(60000);
});
