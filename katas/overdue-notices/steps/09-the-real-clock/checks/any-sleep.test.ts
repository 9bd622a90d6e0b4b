import { systemClock } from '../src/system-clock';

afterEach(() => {
  jest.useRealTimers();
});

it('wakes from a sleep of 250 ms after 250 ms', async () => {
  jest.useFakeTimers({ now: 1000 });
  const woke = jest.fn();
  void systemClock.sleep(250).then(() => woke(systemClock.now()));

  await jest.runAllTimersAsync();

  expect(woke).toHaveBeenCalledWith(new Date(1250));
});
