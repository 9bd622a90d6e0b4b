import { add } from '../src/string-calculator';

it.each([...'.*+?|^$()[]{}\\/-'])('12 and 3 with the delimiter %s give 15', (delimiter) => {
  expect(add(`//${delimiter}\n12${delimiter}3`)).toBe(15);
});
