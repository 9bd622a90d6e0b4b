import { highlightLines } from '../../src/components/highlight';

it('colours each line of a comment that spans lines', () => {
  expect(highlightLines('/* a\nb */', 'ts')).toEqual([
    { markup: '<span class="hljs-comment">/* a</span>' },
    { markup: '<span class="hljs-comment">b */</span>' },
  ]);
});

it('keeps an unknown language as text', () => {
  expect(highlightLines('<b>', 'klingon')).toEqual(['<b>']);
});
