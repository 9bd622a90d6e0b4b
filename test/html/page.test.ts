import { html } from '../../src/html/html';
import { page } from '../../src/html/page';

it('links its styles and scripts', () => {
  const text = page({ title: 'A & B', styles: ['a.css'], scripts: ['a.js'], main: html`` });
  expect(text).toContain('<title>A &amp; B</title>');
  expect(text).toContain('<link rel="stylesheet" href="a.css">');
  expect(text).toContain('<script defer src="a.js"></script>');
});
