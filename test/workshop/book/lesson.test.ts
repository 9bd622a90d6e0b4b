import { lessonView } from '../../../src/workshop/book/lesson';

const render = (text: string): string => lessonView(text, 'Title', (href) => href).markup;

it('folds the walkthrough with its subheadings, up to the next section', () => {
  const markup = render('## Walkthrough\n### Red\n```text\n## Not a heading\n```\n## Discuss');
  expect(markup).toMatch(/<details.*Red.*Not a heading.*<\/details><h2 id="discuss">/s);
});
