// A kata's statement and lessons, read for any page that lies in the kata's folder of the book.
import type { Token } from 'markdown-it';
import type { Files } from '../../common/files';
import { readLesson, readStatement } from '../../kata/contents';
import type { Kata, Step } from '../../kata/kata';
import { readOpenStatement } from '../../kata/open/open-kata';
import type { Folder } from '../../kata/folder';
import { stepTitle } from './frame';
import { findImage } from './images';
import { linksFrom, type Relink } from './links';
import { parseMarkdown } from './markdown';

export interface Text {
  title: string;
  tokens: Token[];
  /** The files that it needs beside its page. */
  images: Files;
}

/** `katas` are all that the book has, which links may lead to. */
export function statementOf(kata: Kata, katas: Kata[]): Text {
  return parseText(kata.title, readStatement(kata), kata, linksFrom(kata, katas));
}

/** What open practice shows in place of a lesson. A kata may have one of its own for that. */
export function openStatementOf(kata: Kata, katas: Kata[]): Text {
  const open = kata.at('steps/open');
  if (!open.read('README.md')) return statementOf(kata, katas);
  return parseText(kata.title, readOpenStatement(kata), open, linksFrom(open, katas));
}

export function lessonOf(step: Step, katas: Kata[]): Text {
  return parseText(stepTitle(step), readLesson(step), step, linksFrom(step, katas));
}

export function parseText(title: string, markdown: string, folder: Folder, link: Relink): Text {
  const images = new Map<string, Uint8Array>();
  const image = (href: string): string | undefined => {
    const found = findImage(folder, href);
    if (found) images.set(found.name, found.bytes);
    return found?.name;
  };
  const tokens = parseMarkdown(markdown, { link, image });
  return { title, tokens, images };
}
