// The frame of the practice page, with the kata and its lessons. src/ui/web fills it.
import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { type Files, filterFiles, mergeFiles, textFiles } from '../../../common/files';
import type { Kata } from '../../../kata/kata';
import { filesToJson, packKata } from '../../../kata/packed';
import { Html, html } from '../../../html/html';
import { page } from '../../../html/page';
import { Lesson } from '../lesson';
import { lessonOf, openStatementOf } from '../texts';
import { frameView } from './frame';

export const STYLES = ['base.css', 'review.css', 'practise.css', 'editor.css'];

/** Tests are made of text at run time, in WebKit as `data:`. The editor brings styles of its own. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'unsafe-eval' data:",
  "style-src 'self' 'unsafe-inline'",
  'worker-src blob:',
  "connect-src 'self'",
  "img-src 'self' data:",
].join('; ');

/** A lesson's pictures are files of the book. */
const LESSON_IMAGE =
  /^steps\/[^/]+\/(?!\d+-|(given|checks|bugs|solution)\/).*\.(png|jpe?g|gif|webp|svg)$/i;

/** The page, and the images of its lessons. */
export function practiceFiles(kata: Kata, katas: Kata[]): Files {
  const texts = [openStatementOf(kata, katas), ...kata.steps.map((it) => lessonOf(it, katas))];
  // The statement is number 0.
  const lessons = texts.map(
    (text, number) =>
      html`<template id="lesson-${number}">${new Html(renderToString(h(Lesson, { text })))}</template>`,
  );
  const { header, main, after } = frameView(kata);
  const text = page({
    title: `Practise · ${kata.title}`,
    styles: STYLES.map((name) => `../${name}`),
    scripts: ['../browser-check.js', '../practise.js'],
    head: html`<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<script async src="../worker-language.js"></script>`,
    bodyClass: 'practice',
    header,
    main,
    after: [after, lessons, dataView(kata)],
  });
  return mergeFiles(textFiles({ 'practise.html': text }), ...texts.map(({ images }) => images));
}

function dataView(kata: Kata): Html {
  const packed = filesToJson(filterFiles(packKata(kata), (path) => !LESSON_IMAGE.test(path)));
  // With no "<" in it, no text of a kata can end the element.
  const json = JSON.stringify(packed).replaceAll('<', '\\u003c');
  return html`<script type="application/json" id="kata">${new Html(json)}</script>`;
}
