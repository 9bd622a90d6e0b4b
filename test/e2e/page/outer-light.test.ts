import { textAt } from '../../../src/common/files';
import { readStep } from '../../../src/kata/contents';
import { findKata } from '../../../src/kata/node/catalogue';
import { right } from '../open/solutions/bank-statement';
import { practiceBook, useBrowser, visit } from '../../support/practice-page';

const book = practiceBook('bank-statement');
const newContext = useBrowser();
const [SOURCE, TESTS] = ['src/bank.ts', 'test/bank.test.ts'];

it('shows the outer light beside the inner one, until the mark comes off', async () => {
  const { tests, source } = readStep(findKata('bank-statement').steps[0]);
  const outer = textAt(tests.files, TESTS);
  const me = await visit(await newContext(), book.at('bank-statement'));

  await me.run({ [TESTS]: outer, [SOURCE]: textAt(source.files, SOURCE) });
  await me.sees('#light', /green\s+inner: no test yet\s+outer red/i);
  await me.sees('#findings', /DATE \| AMOUNT \| BALANCE/);

  await me.run(right['one closure']);
  await me.sees('#light', /outer green/i);
  await me.sees('#task', /passes now/);

  expect(await me.run({ [TESTS]: outer.replace('it.failing', 'it') })).toBe('green');
  expect(await me.text('#light')).not.toContain('outer');
});
