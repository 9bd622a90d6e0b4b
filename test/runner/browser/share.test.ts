import { shareOfACore } from '../../../src/runner/browser/share';

afterEach(() => jest.restoreAllMocks());

it.each([
  ['an idle machine', () => 0.1, 1],
  ['a thread that waits 3 ms for each that it runs', (call) => (call % 11 === 0 ? 3.1 : 0.1), 0.27],
  ['a clock that ticks every 100 ms', (call) => (call % 50 === 0 ? 100 : 0), 1],
])('measures %s', (_, stepAt, share) => {
  let [time, calls] = [0, 0];
  jest.spyOn(performance, 'now').mockImplementation(() => (time += stepAt(++calls)));
  expect(shareOfACore()).toBeCloseTo(share, 1);
});
