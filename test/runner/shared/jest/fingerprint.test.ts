import { Fingerprint } from '../../../../src/runner/shared/jest/fingerprint';

function changedBy(change) {
  const shared = Object.assign(Object.create(null), {
    inner: Object.assign(Object.create(null), { n: 1 }),
  });
  const fingerprint = new Fingerprint();
  fingerprint.add(shared);
  expect(fingerprint.hasChanged()).toBe(false);
  change(shared.inner);
  expect(fingerprint.hasChanged()).toBe(true);
  return { isWhole: fingerprint.restore(), inner: shared.inner };
}

it.each([
  ['a new value', (it) => (it.n = 2)],
  ['a new member', (it) => (it[Symbol()] = 2)],
  ['a member that is gone', (it) => delete it.n],
  ['one member for another', (it) => delete Object.assign(it, { m: 1 }).n],
  ['a getter', (it) => Object.defineProperty(it, 'n', { get: () => 1 })],
  ['a prototype', (it) => Object.setPrototypeOf(it, { m: 1 })],
])('sees and undoes %s', (_, change) => {
  const { isWhole, inner } = changedBy(change);
  expect([isWhole, Reflect.ownKeys(inner), inner.n, inner.m]).toEqual([true, ['n'], 1, undefined]);
});

it.each([
  ['what is frozen', Object.freeze],
  ['a member that cannot be deleted', (it) => Object.defineProperty(it, 'm', { value: 1 })],
])('says that it cannot undo %s', (_, change) => {
  expect(changedBy(change).isWhole).toBe(false);
});
