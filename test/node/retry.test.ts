import { retryWhileBusy } from '../../src/node/retry';

function failing(code, times) {
  return jest.fn(() => {
    if (times-- > 0) throw Object.assign(new Error(code), { code });
    return 'done';
  });
}

it.each(['EPERM', 'EBUSY', 'EACCES'])('tries again after %s, waiting longer each time', (code) => {
  const wait = jest.fn();
  expect(retryWhileBusy(failing(code, 3), wait)).toBe('done');
  expect(wait.mock.calls).toEqual([[10], [20], [40]]);
});

it('gives up on a file that stays busy', () => {
  expect(() => retryWhileBusy(failing('EBUSY', Infinity), jest.fn())).toThrow('EBUSY');
});

it('does not wait for a fault that waiting cannot mend', () => {
  const act = failing('ENOSPC', 1);
  expect(() => retryWhileBusy(act, jest.fn())).toThrow('ENOSPC');
  expect(act).toHaveBeenCalledTimes(1);
});
