import { lessonView } from '../../../src/book/node/lesson';
import { parseMarkdown } from '../../../src/book/node/markdown';

function render(text: string): string {
  const tokens = parseMarkdown(text, { link: (href) => href, image: (href) => href });
  return lessonView(
    { title: 'Title', tokens, images: new Map() },
    { action: 'Act', given: 'Given' },
  ).markup;
}

it.each([
  ['# Mine\nWords\n# More', /^<h1 id="mine">Mine<\/h1>\sAct<p>Words(?!.*Act)/s],
  ['Words', /^<h1>Title<\/h1>Act<p>Words/],
])('puts the action under the title of %j', (text, markup) => {
  expect(render(text)).toMatch(markup);
});

it('folds the walkthrough with its subheadings, up to the next section', () => {
  const markup = render('## Walkthrough\n### Red\n```text\n## Not a heading\n```\n## Discuss');
  expect(markup).toMatch(/<details.*Red.*Not a heading.*<\/details><h2 id="discuss">/s);
});

it('puts what is given between the task and the walkthrough', () => {
  expect(render('## Your task\n## Walkthrough')).toMatch(/Your task<\/h2>\sGiven<details/);
});
