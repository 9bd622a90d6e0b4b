import { textAt } from '../../../src/common/files';
import { findKata } from '../../../src/kata/node/catalogue';
import { buildBook } from '../../../src/book/node/build';
import { smallKata } from '../../support/small-kata';

it('gives a kata with no steps its statement, and nothing to present or compare', async () => {
  const kata = { ...findKata(smallKata()), steps: [] };
  const book = await buildBook([kata], undefined);
  const statement = textAt(book, `${kata.name}/index.html`);
  expect(statement).toContain('href="practise.html"');
  expect(statement + [...book.keys()]).not.toMatch(/present\.html|compare\.html|"Steps"/);
  expect(textAt(book, 'index.html')).toContain('You choose the tests');
});
