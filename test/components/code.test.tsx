import { renderToString } from 'preact-render-to-string';
import { Excerpt, FileListing } from '../../src/components/code';

it('names a binary file without showing its bytes', () => {
  const listing = <FileListing path="logo.png" bytes={Buffer.from([1, 0, 2])} />;
  expect(renderToString(listing)).toContain('A binary file');
});

it.each(['ts', 'klingon'])('keeps code in %s, and its caption, as text', (language) => {
  const excerpt = <Excerpt code="'<img>'" language={language} caption="<img>" />;
  expect(renderToString(excerpt).match(/<img|&lt;img/g)).toEqual(['&lt;img', '&lt;img']);
});
