import type { JSX } from 'preact';
import { mergeFiles } from '../../../common/files';
import { renderPage } from '../../../components/page';
import type { Kata, Step } from '../../../kata/kata';
import { FileList } from '../file-lists';
import { KataPage, PractiseButton } from '../frame';
import { Lesson } from '../lesson';
import { NextSteps } from '../next-steps';
import { PhaseFold } from '../phase';
import type { PhaseRun } from '../run-phases';
import { StepLink } from '../step-link';
import type { Text } from '../texts';

interface Parts {
  kata: Kata;
  katas: Kata[];
  step: Step;
  lesson: Text;
  runs: PhaseRun[];
}

export function stepPage({ kata, katas, step, lesson, runs }: Parts): string {
  const before = kata.steps[step.number - 2];
  const after = kata.steps[step.number];
  return renderPage(
    <KataPage kata={kata} step={step} title={lesson.title}>
      <Lesson text={lesson} action={<PractiseButton step={step} />} given={<Given runs={runs} />} />
      <h2>Phase by phase</h2>
      <p class="quiet">Predict a phase's light. Then open it to see our code and its run.</p>
      {runs.map((run) => (
        <PhaseFold run={run} />
      ))}
      {!after && (
        <>
          <h2 class="way-on">That was the last step</h2>
          <NextSteps kata={kata} katas={katas} />
        </>
      )}
      <nav class="turn" aria-label="Turn the page">
        {before && <StepLink step={before} rel="prev" />}
        {after && <StepLink step={after} rel="next" />}
      </nav>
    </KataPage>,
  );
}

function Given({ runs }: { runs: PhaseRun[] }): JSX.Element | null {
  const files = mergeFiles(...runs.map(({ given }) => given));
  if (files.size === 0) return null;
  return (
    <>
      <h2>Given to you</h2>
      <p class="quiet">This is in your workspace when the step opens.</p>
      <FileList files={files} />
    </>
  );
}
