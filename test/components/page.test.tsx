import { Page, renderPage } from '../../src/components/page';

it('links its styles and scripts', () => {
  const text = renderPage(<Page title="A & B" styles={['a.css']} scripts={['a.js']} />);
  expect(text).toMatch(/^<!doctype html>/);
  expect(text).toContain('<title>A &amp; B</title>');
  expect(text).toContain('<link rel="stylesheet" href="a.css"/>');
  expect(text).toContain('<script defer src="a.js"></script>');
});
