import { highlightLines } from '../../src/html/highlight';

it('colours each line of a comment that spans lines', () => {
  expect(highlightLines('/* a\nb */', 'ts').map(({ markup }) => markup)).toEqual([
    '<span class="hljs-comment">/* a</span>',
    '<span class="hljs-comment">b */</span>',
  ]);
});

it('keeps an unknown language as text', () => {
  expect(highlightLines('<b>', 'klingon').map(({ markup }) => markup)).toEqual(['&lt;b&gt;']);
});
