import { join } from 'node:path';
import { kataJson } from '../support/commands';
import { root } from '../support/folders';

it("passes step 14's tests", () => {
  const verdict = kataJson(['test', '14', '--source', join(root, 'src', 'fizzbuzz')]);
  expect(verdict).toMatchObject({ light: 'green', passed: 11 });
});
