// The practice page's file: the kata, its lessons, and the script in src/ui/web that shows them.
import type { JSX } from 'preact';
import { type Files, filterFiles, mergeFiles, textFiles } from '../../../common/files';
import { Main } from '../../../components/landmarks';
import { Page, renderPage } from '../../../components/page';
import type { Kata } from '../../../kata/kata';
import { filesToJson, packKata } from '../../../kata/packed';
import { Lesson } from '../lesson';
import { lessonOf, openStatementOf, type Text } from '../texts';

export const STYLES = [
  'base.css',
  'review.css',
  'practise.css',
  'coach.css',
  'editor.css',
  'result.css',
  'dialog.css',
];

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
  const page = renderPage(<PracticeFile kata={kata} texts={texts} />);
  return mergeFiles(textFiles({ 'practise.html': page }), ...texts.map(({ images }) => images));
}

/** The statement is text number 0. */
function PracticeFile({ kata, texts }: { kata: Kata; texts: Text[] }): JSX.Element {
  const head = (
    <>
      <meta http-equiv="Content-Security-Policy" content={POLICY} />
      <script async src="../worker-language.js" data-start="" />
    </>
  );
  return (
    <Page
      title={`Practise · ${kata.title}`}
      head={head}
      styles={STYLES.map((name) => `../${name}`)}
      scripts={['../browser-check.js', '../practise.js']}
      bodyClass="practice"
      fitsAboveKeyboard
    >
      <div id="app">
        <Main>
          <noscript>
            <p>
              Practice in the browser needs JavaScript. <a href="index.html">The lessons</a> do not.
            </p>
          </noscript>
        </Main>
      </div>
      {texts.map((text, number) => (
        <template id={`lesson-${number}`}>
          <Lesson text={text} isTaskFolded />
        </template>
      ))}
      <script
        type="application/json"
        id="kata"
        dangerouslySetInnerHTML={{ __html: toJson(kata) }}
      />
    </Page>
  );
}

/** With no "<" in it, no text of a kata can end the element. */
function toJson(kata: Kata): string {
  const packed = filesToJson(filterFiles(packKata(kata), (path) => !LESSON_IMAGE.test(path)));
  return JSON.stringify(packed).replaceAll('<', '\\u003c');
}
