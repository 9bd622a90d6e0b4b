import { systemClock } from '../src/system-clock';

afterEach(() => {
  jest.useRealTimers();
});

it('now() is in 2030 when fake timers say so', () => {
  const now = new Date('2030-03-10T09:00Z');
  jest.useFakeTimers({ now });
  expect(systemClock.now()).toEqual(now);
});

it('now() is in 2001 when fake timers say so', () => {
  const now = new Date('2001-03-10T09:00Z');
  jest.useFakeTimers({ now });
  expect(systemClock.now()).toEqual(now);
});
