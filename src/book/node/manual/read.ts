// The manual and the course, which are the Markdown files in docs/.
import { dirname, join, relative } from 'node:path';
import { decode } from '../../../common/text';
import type { Folder } from '../../../kata/folder';
import type { Kata } from '../../../kata/kata';
import { openKataFolder } from '../../../kata/node/kata-folder';
import { withSlashes } from '../../../node/disk';
import { installDir } from '../../../node/install';
import { follow, linksFrom, type Relink } from '../links';
import { parseText, type Text } from '../texts';

export interface ManualPage extends Text {
  file: string;
  part: 'Manual' | 'Course';
  /** Only a meeting of the course has slides. */
  slidesFile?: string;
}

const MEETING = /^course\/\d/;

/** `katas` are all that the book has, which links may lead to. */
export function readManual(katas: Kata[]): ManualPage[] {
  const docs = openKataFolder(join(installDir, 'docs'));
  const paths = [...docs.files()].map(({ path }) => path).filter((path) => path.endsWith('.md'));
  return paths.map((path) => {
    const folder = docs.at(dirname(path));
    const markdown = decode(docs.read(path)!);
    const title = /^# (.*)/.exec(markdown)?.[1] ?? path;
    return {
      ...parseText(title, markdown, folder, linksWithin(paths, folder, katas)),
      file: `${nameInBook(path)}.html`,
      part: path.startsWith('course/') ? 'Course' : 'Manual',
      slidesFile: MEETING.test(path) ? `${nameInBook(path)}-slides.html` : undefined,
    };
  });
}

function linksWithin(paths: string[], folder: Folder, katas: Kata[]): Relink {
  const toKata = linksFrom(folder, katas);
  return (href) => {
    const { target, hash } = follow(folder, href);
    const path = withSlashes(relative(folder.root, target));
    return paths.includes(path) ? `${nameInBook(path)}.html${hash}` : toKata(href);
  };
}

/** They all lie in one folder, as deep in the book as a kata's pages. */
function nameInBook(path: string): string {
  const name = path.replace(/(\/?README)?\.md$/, '').replaceAll('/', '-');
  return name || 'index';
}
