import { decode } from '../../../src/core/text';
import { inlineStyle, readAssets } from '../../../src/workshop/html/assets';
import { html } from '../../../src/workshop/html/html';
import { page } from '../../../src/workshop/html/page';
import { read, root } from '../../support/folders';

it('lets a page carry its style, to travel as one file', () => {
  const text = page({ title: 'One', head: inlineStyle('base.css'), main: html`` });
  expect(text).toMatch(/<style>.*\.light-red.*<\/style>/s);
});

it("gives a bundled library's licence with the script that holds it", () => {
  const script = readAssets(['diff.js']).get('diff.js');
  expect(decode(script)).toContain(read(root, 'node_modules/diff/LICENSE').trim());
});
