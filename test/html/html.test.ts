import { html } from '../../src/html/html';

it('escapes text, between tags and in attributes', () => {
  const text = `<b>"Tom" & 'Ann'`;
  const escaped = '&lt;b&gt;&quot;Tom&quot; &amp; &#39;Ann&#39;';
  expect(html`<p title="${text}">${text}</p>`.markup).toBe(`<p title="${escaped}">${escaped}</p>`);
});

it('nests markup and lists without escaping twice', () => {
  const items = ['<', 0].map((item) => html`<li>${item}</li>`);
  expect(html`<ul>${items}</ul>`.markup).toBe('<ul><li>&lt;</li><li>0</li></ul>');
});

it('leaves out what is absent', () => {
  expect(html`a${false}${undefined}${null}b`.markup).toBe('ab');
});
