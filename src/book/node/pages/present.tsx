import type { JSX } from 'preact';
import { hashFiles } from '../../../common/files';
import { renderPage } from '../../../components/page';
import { phaseFiles } from '../../../kata/changes';
import type { Kata } from '../../../kata/kata';
import { TestsAndSource } from '../file-lists';
import { Presentation } from '../presentation';
import type { PhaseRun } from '../run-phases';
import { LastSlide, PhaseSlides } from '../slides';

export function presentPage(kata: Kata, katas: Kata[], runs: PhaseRun[]): string {
  return renderPage(
    <Presentation title={kata.title} files={<FileTemplates runs={runs} />}>
      {runs.map((run) => (
        <PhaseSlides kata={kata} run={run} />
      ))}
      <LastSlide kata={kata} katas={katas} />
    </Presentation>,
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
