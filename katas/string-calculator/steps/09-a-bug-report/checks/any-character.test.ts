import { add } from '../src/string-calculator';

it.each([...'.*+?|^$()[]{}\\/-'])('adds 12, 3 and 400 with the delimiter %s', (delimiter) => {
  expect(add(`//${delimiter}\n12${delimiter}3${delimiter}400`)).toBe(415);
});
