import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { renderToString } from 'preact-render-to-string';
import { findKata } from '../../../src/kata/node/catalogue';
import { Lesson } from '../../../src/book/node/lesson';
import { lessonOf } from '../../../src/book/node/texts';
import { folder, write } from '../../support/folders';
import { ONE, smallKata } from '../../support/small-kata';

const dir = smallKata({
  [`${ONE}/a.png`]: 'near',
  [`${ONE}/my café.JPG`]: 'awkward',
  [`${ONE}/folder.png/a.txt`]: '',
  'pictures/a.png': 'top',
  'pictures/a.gif': 'gif',
  'pictures/a.webp': 'webp',
  '../outside.png': 'outside',
});
symlinkSync(folder({ 'a.png': 'linked' }), join(dir, ONE, 'link'), 'junction');

function lessonWith(address) {
  write(dir, { [`${ONE}/README.md`]: `![A *"fine"* one](${address})` });
  const kata = findKata(dir);
  const lesson = lessonOf(kata.steps[0], [kata]);
  return { markup: renderToString(<Lesson text={lesson} />), images: [...lesson.images] };
}

it.each([
  ['a.png', 'near'],
  ['./a.png?raw=true', 'near'],
  ['<my café.JPG>', 'awkward'],
  ['../../pictures/a.png', 'top'],
  ['/pictures/a.gif', 'gif'],
  ['/pictures/a.webp', 'webp'],
])('shows the image %s', (address, content) => {
  const { markup, images } = lessonWith(address);
  expect(images).toEqual([[expect.stringMatching(/^image-\w+\.[a-z]+$/), Buffer.from(content)]]);
  expect(markup).toContain(`<img src="${images[0][0]}" alt="A &quot;fine&quot; one"/>`);
});

it.each([
  'https://example.com/a.png',
  '//pictures/a.png',
  '../../../outside.png',
  'link/a.png',
  'missing.png',
  'folder.png',
  'step.json',
])('keeps the image %s as text', (address) => {
  expect(lessonWith(address)).toEqual({ markup: expect.stringContaining('[Image: A'), images: [] });
});
