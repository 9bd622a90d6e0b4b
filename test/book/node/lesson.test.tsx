import { renderToString } from 'preact-render-to-string';
import { Lesson } from '../../../src/book/node/lesson';
import { parseMarkdown } from '../../../src/book/node/markdown';

function render(markdown: string, isTaskFolded = false): string {
  const tokens = parseMarkdown(markdown, { link: (href) => href, image: (href) => href });
  const text = { title: 'Title', tokens, images: new Map() };
  return renderToString(
    <Lesson text={text} action="Act" given="Given" isTaskFolded={isTaskFolded} />,
  );
}

it.each([
  ['# Mine\nWords\n# More', /^<div><h1 id="mine">Mine<\/h1>\s<\/div>Act<div><p>Words(?!.*Act)/s],
  ['Words', /^<h1>Title<\/h1>Act<div><p>Words/],
])('puts the action under the title of %j', (text, markup) => {
  expect(render(text)).toMatch(markup);
});

it('folds the walkthrough with its subheadings, up to the next section', () => {
  const markup = render('## Walkthrough\n### Red\n```text\n## Not a heading\n```\n## Discuss');
  expect(markup).toMatch(/<details.*Red.*Not a heading.*<\/details><div><h2 id="discuss">/s);
});

it('puts what is given between the task and the walkthrough', () => {
  expect(render('## Your task\n## Walkthrough')).toMatch(/Your task<\/h2>\s<\/div>Given<details/);
});

it('folds the task, and nothing else, for a page whose coach gives it too', () => {
  expect(render('Before\n## Your task\nDo it\n## Discuss', true)).toMatch(
    /Before.*<details class="lesson-task">.*Do it.*<\/details>.*Discuss/s,
  );
});
