// The page holds each step once, and the browser compares: a page for each pair would grow as a square.
import type { JSX } from 'preact';
import { type Files, hashFiles } from '../../../common/files';
import { FileListing } from '../../../components/code';
import { renderPage } from '../../../components/page';
import { phaseFiles } from '../../../kata/changes';
import { readFolder } from '../../../kata/contents';
import { type Kata, lastPhase } from '../../../kata/kata';
import { KataPage, stepTitle } from '../frame';

interface StepTemplateProps {
  title: string;
  /** Its folder's name. The start has none. */
  name?: string;
  files: Files;
}

const TITLE = 'Compare two steps';

export function comparePage(kata: Kata): string {
  return renderPage(
    <KataPage kata={kata} title={TITLE} scripts={['../diff.js', '../compare.js']}>
      <h1>{TITLE}</h1>
      <p class="quiet">Each step is shown as it ends, so this page gives answers away.</p>
      <noscript>
        <p>Comparing needs JavaScript. Each step's own page shows its changes without it.</p>
      </noscript>
      <div id="comparison" />
      <StepTemplate title="The start" files={readFolder(kata.steps[0]!, 'given')} />
      {kata.steps.map((step) => (
        <StepTemplate
          title={stepTitle(step)}
          name={step.name}
          files={phaseFiles(lastPhase(step))}
        />
      ))}
    </KataPage>,
  );
}

/** src/book/browser/compare/steps.ts reads it. */
function StepTemplate({ title, name, files }: StepTemplateProps): JSX.Element {
  return (
    <template data-title={title} data-name={name}>
      {[...files].map(([path, bytes]) => (
        <div data-path={path} data-hash={hashFiles(new Map([[path, bytes]]))}>
          <FileListing path={path} bytes={bytes} />
        </div>
      ))}
    </template>
  );
}
