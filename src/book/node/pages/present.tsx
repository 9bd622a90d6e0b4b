import type { JSX } from 'preact';
import { hashFiles } from '../../../common/files';
import { Main } from '../../../components/landmarks';
import { Page, renderPage } from '../../../components/page';
import { phaseFiles } from '../../../kata/changes';
import type { Kata } from '../../../kata/kata';
import { TestsAndSource } from '../file-lists';
import type { PhaseRun } from '../run-phases';
import { LastSlide, PhaseSlides } from '../slides';

export function presentPage(kata: Kata, katas: Kata[], runs: PhaseRun[]): string {
  return renderPage(
    <Page
      title={`Presenting · ${kata.title}`}
      styles={['../base.css', '../book.css', '../present.css']}
      scripts={['../present.js']}
      bodyClass="presenting"
    >
      <Main>
        <h1 class="unseen">{kata.title}</h1>
        <noscript>
          <p>Presenting needs JavaScript. Each step's own page shows its phases without it.</p>
        </noscript>
        {runs.map((run) => (
          <PhaseSlides kata={kata} run={run} />
        ))}
        <LastSlide kata={kata} katas={katas} />
      </Main>
      <Controls />
      <FilesDialog />
      <FileTemplates runs={runs} />
    </Page>,
  );
}

function Controls(): JSX.Element {
  return (
    <nav class="controls" aria-label="Slides">
      <a id="leave" href="index.html">
        Leave
      </a>
      <span class="quiet keys">
        <kbd>←</kbd> <kbd>→</kbd> slides, <kbd>F</kbd> files, <kbd>Esc</kbd> leave
      </span>
      <span id="position" role="status" />
      <button id="show-files" type="button">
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

/** A phase mostly starts with the files that the one before left, so each set is written once. */
function FileTemplates({ runs }: { runs: PhaseRun[] }): JSX.Element {
  const sets = runs.flatMap(({ start, phase }) => [start, phaseFiles(phase)]);
  const byHash = new Map(sets.map((files) => [hashFiles(files), files]));
  return (
    <>
      {[...byHash].map(([id, files]) => (
        <template id={id}>
          <TestsAndSource files={files} />
        </template>
      ))}
    </>
  );
}
