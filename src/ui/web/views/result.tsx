// Run, the light, what the run found, and the ways back.
import type { JSX } from 'preact';
import { LightBadge } from '../../../components/light';
import { StoppedError } from '../../../runner/browser/worker-error';
import { summary } from '../../../runner/verdict';
import { useApp } from '../app';
import type { Practice } from '../practice';
import { resultRegion } from '../regions';
import { keyLabel } from '../shortcuts';
import { CommandButton } from './command-button';
import { Findings } from './findings';
import { Strip } from './strip';
import { Tools } from './tools';

export function ResultPanel(): JSX.Element {
  const { practice } = useApp();
  const { busy, isHeld } = practice.state.value;
  const isEdited = practice.isEdited.value && !isHeld && !practice.isFirstMinute.value;
  const isSilent = practice.isRunning.value || busy === 'judging';
  return (
    <section
      id="result"
      class={isEdited ? 'is-edited' : ''}
      aria-label="Result"
      aria-busy={practice.isBusy.value}
    >
      <div class="bar">
        <CommandButton command="run" class="primary">
          Run <kbd aria-hidden="true">{keyLabel('Ctrl ↵')}</kbd>
        </CommandButton>
        <Light />
        <span id="doing" class="quiet">
          {isSilent ? '' : busy ? `${busy}…` : isEdited && 'Edited since'}
        </span>
        {practice.canStop.value && <CommandButton command="stop">Stop</CommandButton>}
        <Strip />
      </div>
      <div
        class={practice.inspector.inspection.value.test ? 'result-body has-values' : 'result-body'}
      >
        <div
          id="findings"
          ref={resultRegion}
          class="scroll"
          tabIndex={0}
          role="group"
          aria-label="Failure and advice"
          aria-live="polite"
        >
          <Findings />
        </div>
        <Tools />
      </div>
    </section>
  );
}

function Light(): JSX.Element {
  const { practice } = useApp();
  const { verdict } = practice.report.value;
  const word = inPlaceOfLight(practice);
  return (
    <div id="light" role="status" aria-label="Light">
      {word ? (
        <span class="light">{word}</span>
      ) : (
        <>
          <LightBadge light={verdict.light} /> <span>{summary(verdict)}</span>
        </>
      )}
    </div>
  );
}

function inPlaceOfLight({
  state,
  isRunning,
  runError,
  isFirstMinute,
}: Practice): string | undefined {
  if (state.value.isHeld) return 'predict';
  if (isRunning.value) return 'running';
  if (runError.value) return runError.value instanceof StoppedError ? 'stopped' : 'not run';
  if (!state.value.project) return 'starting';
  return isFirstMinute.value ? 'ready' : undefined;
}
