import { systemClock } from '../src/system-clock';

beforeEach(() => {
  jest.useFakeTimers({ now: new Date('2030-03-10T09:00Z') });
});

afterEach(() => {
  jest.useRealTimers();
});

it('is a minute later after a sleep of a minute', async () => {
  let wokeAt: Date | undefined;
  void systemClock.sleep(60_000).then(() => {
    wokeAt = systemClock.now();
  });

  await jest.runAllTimersAsync();

  expect(wokeAt).toEqual(new Date('2030-03-10T09:01Z'));
});
