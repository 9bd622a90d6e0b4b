import { parseMarkdown, renderTokens } from '../../../src/book/node/markdown';

const noSuchPage = () => undefined;
const render = (text: string): string =>
  renderTokens(parseMarkdown(text, { link: noSuchPage, image: noSuchPage }));

it('keeps only the text of a link to something that the book lacks', () => {
  expect(render('See [the notes](notes.md).')).toContain('<p>See the notes.</p>');
});

it('turns an image that the book lacks into its description', () => {
  expect(render('![A wave](wave.png)')).toContain('>[Image: A wave]<');
});

it('gives each heading an id of its own', () => {
  const ids = render('## Why `it`?\n## Why it').match(/id=".*?"/g);
  expect(ids).toEqual(['id="why-it"', 'id="why-it-1"']);
});

it.each([
  ['Red — then green', 'red--then-green'],
  ['Café', 'café'],
  ['O(n²)', 'on²'],
])('gives the heading %s the id %s', (heading, id) => {
  expect(render(`## ${heading}`)).toContain(`id="${id}"`);
});
