import { decode } from '../../../src/common/text';
import { readAssets, readStyles } from '../../../src/book/node/assets';
import { Page, renderPage } from '../../../src/components/page';
import { read, root } from '../../support/folders';

it('lets a page carry its style, to travel as one file', () => {
  const text = renderPage(<Page title="One" css={readStyles('base.css')} />);
  expect(text).toMatch(/<style>.*\.light-red.*<\/style>/s);
});

it("gives a bundled library's licence with the script that holds it", () => {
  const script = readAssets(['diff.js']).get('diff.js');
  expect(decode(script)).toContain(read(root, 'node_modules/diff/LICENSE').trim());
});
