import { TimeLimit } from '../../../src/runner/shared/time-limit';

jest.useFakeTimers();

/** How many seconds pass until a limit of five ends. */
function secondsToEnd(shareAt, extraMs = 0) {
  const start = Date.now();
  const elapsed = () => (Date.now() - start) / 1000;
  let end;
  const limit = new TimeLimit(
    5000,
    () => (end = elapsed()),
    () => shareAt(elapsed()),
  );
  limit.extend(extraMs);
  jest.runAllTimers();
  return end;
}

it.each([
  ['an idle machine', () => 1, 4.5, 5],
  ['a twelfth of a core', () => 1 / 12, 50, 60],
  ['a machine that is busy for the first ten seconds', (at) => (at <= 10 ? 0.1 : 1), 13, 14],
  ['no share at all', () => 0, 100, 125],
])('ends by the time that a run could use, on %s', (_, shareAt, least, most) => {
  const seconds = secondsToEnd(shareAt);
  expect(seconds).toBeGreaterThanOrEqual(least);
  expect(seconds).toBeLessThanOrEqual(most);
});

it('can be extended', () => {
  expect(secondsToEnd(() => 1, 3000)).toBeGreaterThan(7);
});

it('never ends once it is cancelled', () => {
  const onEnd = jest.fn();
  new TimeLimit(1, onEnd, () => 1).cancel();
  jest.runAllTimers();
  expect(onEnd).not.toHaveBeenCalled();
});
