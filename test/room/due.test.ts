import { dueAfter } from '../../src/room/due';

it.each([
  [false, undefined, 'Make it pass'],
  [false, { action: 'mend-test', due: 'Mend the test' }, 'Mend the test'],
  [true, undefined, 'Finished'],
  [true, { due: 'From an older workbook' }, 'Finished'],
  [true, { action: 'finished', due: 'Choose what is next' }, 'Finished'],
  [true, { action: 'mend-error', due: 'Mend the error' }, 'Mend the error'],
])('with finished %s and %j shown, says "%s"', (finished, shown, due) => {
  expect(dueAfter({ phase: 'green', finished, shown } as never)).toBe(due);
});
