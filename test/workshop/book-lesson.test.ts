import { join } from 'node:path';
import type { Kata } from '../../src/core/kata/kata';
import { lessonView } from '../../src/workshop/book/lesson';
import { linksFrom } from '../../src/workshop/book/links';

function kataAt(name: string): Kata {
  const root = join(__dirname, name);
  const dir = join(root, 'steps', '01-café');
  const phases = [{ name: '1-red', dir: join(dir, '1-red') }];
  return { name, root, dir: root, steps: [{ name: '01-café', root, dir, phases }] } as Kata;
}

const [one, two] = [kataAt('one'), kataAt('two')];
const relink = linksFrom(one.steps[0], [one, two]);
const render = (text: string): string => lessonView(text, 'Title', relink).markup;

it.each([
  ['../../KATA.md#the-laws', '../one/index.html#the-laws'],
  ['/KATA.md', '../one/index.html'],
  ['../01-caf%C3%A9/', '../one/01-caf%C3%A9.html'],
  ['1-red/test/a.test.ts#L3', '../one/01-caf%C3%A9.html#phase-1-red'],
  ['../../../two/KATA.md', '../two/index.html'],
  ['https://example.com/a', 'https://example.com/a'],
  ['#discuss', '#discuss'],
  ['step.json', undefined],
])('turns the link %s into %s', (href, address) => {
  expect(relink(href)).toBe(address);
});

it('keeps only the text of a link to something that the book lacks', () => {
  expect(render('See [the notes](notes.md).')).toContain('<p>See the notes.</p>');
});

it('turns an image into its description', () => {
  expect(render('![A wave](wave.png)')).toContain('>[Image: A wave]<');
});

it('gives each heading an id of its own', () => {
  const ids = render('## Why `it`?\n## Why it').match(/id=".*?"/g);
  expect(ids).toEqual(['id="why-it"', 'id="why-it-1"']);
});

it('folds the walkthrough with its subheadings, up to the next section', () => {
  const markup = render('## Walkthrough\n### Red\n```text\n## Not a heading\n```\n## Discuss');
  expect(markup).toMatch(/<details.*Red.*Not a heading.*<\/details><h2 id="discuss">/s);
});
