// What surrounds any set of slides.
import type { ComponentChildren, JSX } from 'preact';
import { Main } from '../../components/landmarks';
import { Page } from '../../components/page';

interface PresentationProps {
  title: string;
  /** Templates of the whole files that slides refer to. */
  files?: JSX.Element;
  children: ComponentChildren;
}

export function Presentation({ title, files, children }: PresentationProps): JSX.Element {
  return (
    <Page
      title={`Presenting · ${title}`}
      styles={['../base.css', '../book.css', '../present.css']}
      scripts={['../present.js']}
      bodyClass="presenting"
    >
      <Main>
        <h1 class="unseen">{title}</h1>
        <noscript>
          <p>Presenting needs JavaScript. The book's other pages show the same without it.</p>
        </noscript>
        {children}
      </Main>
      <Controls hasFiles={files !== undefined} />
      <FilesDialog />
      {files}
    </Page>
  );
}

function Controls({ hasFiles }: { hasFiles: boolean }): JSX.Element {
  return (
    <nav class="controls" aria-label="Slides">
      <a id="leave" href="index.html">
        Leave
      </a>
      <span class="quiet keys">
        <kbd>←</kbd> <kbd>→</kbd> slides,{' '}
        {hasFiles && (
          <>
            <kbd>F</kbd> files,{' '}
          </>
        )}
        <kbd>Esc</kbd> leave
      </span>
      <span id="position" role="status" />
      <button id="show-files" type="button" hidden={!hasFiles}>
        Files
      </button>
      <button id="back" type="button">
        Back
      </button>
      <button id="next" type="button">
        Next
      </button>
    </nav>
  );
}

function FilesDialog(): JSX.Element {
  return (
    <dialog id="files" aria-label="Whole files">
      <form method="dialog">
        <button>Close</button>
      </form>
      <div id="file-list" tabIndex={0} />
    </dialog>
  );
}
