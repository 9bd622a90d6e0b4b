import { RateLimit } from '../../../../src/room/node/host/rate-limit';

it('allows twenty requests in a second, and twenty more in the next', () => {
  const limit = new RateLimit();
  const allowedAt = (now: number) =>
    Array.from({ length: 30 }, () => limit.allows('key', now)).filter(Boolean).length;
  expect([5000, 5999, 6000].map(allowedAt)).toEqual([20, 0, 20]);
});
