// A phase is told in turns: its task, its code, and only then its light, so that a room can predict.
import type { JSX } from 'preact';
import { twoDigits } from '../../common/text';
import { Diffs } from '../../components/diff';
import { Findings, Headline } from '../../components/verdict';
import { phaseFiles } from '../../kata/changes';
import { type Kata, lastPhase } from '../../kata/kata';
import { slideId } from './addresses';
import { FileList } from './file-lists';
import { stepTitle } from './frame';
import { NextSteps } from './next-steps';
import { AmberNote } from './phase';
import { questionFor } from './question';
import type { PhaseRun } from './run-phases';
import { Slide } from './slide';

export function PhaseSlides({ kata, run }: { kata: Kata; run: PhaseRun }): JSX.Element {
  const { step, phase, given, start, changes, verdict } = run;
  const id = slideId(step, phase);
  const before = { kata, step, files: start };
  const after = { kata, step, files: phaseFiles(phase) };
  // A title such as "A bug report" would foretell the step's first light.
  const heading = phase === step.phases[0] ? `Step ${twoDigits(step.number)}` : stepTitle(step);
  const task = <p class="task">{phase.task}</p>;
  const light = (
    <>
      <Headline verdict={verdict} />
      <AmberNote run={run} />
    </>
  );
  return (
    <>
      <Slide {...before} id={id} kind="task" heading={heading} lead={task} />
      {given.size > 0 && (
        <Slide {...before} id={`${id}-given`} kind="given" heading={`${heading}: Given to you`}>
          <FileList files={given} />
        </Slide>
      )}
      <Slide
        {...after}
        id={`${id}-code`}
        kind="code"
        heading={heading}
        question={questionFor(phase.task)}
        lead={task}
      >
        <Diffs diffs={changes} />
      </Slide>
      <Slide {...after} id={`${id}-light`} kind="light" heading={stepTitle(step)} lead={light}>
        <Findings verdict={verdict} />
      </Slide>
    </>
  );
}

export function LastSlide({ kata, katas }: { kata: Kata; katas: Kata[] }): JSX.Element {
  const step = kata.steps.at(-1)!;
  const files = phaseFiles(lastPhase(step));
  const lead = (
    <>
      <p class="task">That was the last step.</p>
      <NextSteps kata={kata} katas={katas} />
    </>
  );
  return (
    <Slide
      kata={kata}
      step={step}
      files={files}
      id="end"
      kind="end"
      heading={kata.title}
      lead={lead}
    />
  );
}
