// Run, the light, what the run found, and the ways back.
import type { JSX } from 'preact';
import { LightBadge, OuterLight } from '../../../components/light';
import { summary } from '../../../runner/verdict';
import { useApp } from '../app';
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
        {practice.canStop.value && !practice.isFollowing.value && (
          <CommandButton command="stop">Stop</CommandButton>
        )}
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
  const word = practice.lightWord.value;
  return (
    <div id="light" role="status" aria-label="Light">
      {word !== verdict.light ? (
        <span class="light">{word}</span>
      ) : (
        <>
          <LightBadge light={verdict.light} /> <span>{summary(verdict)}</span>
          <OuterLight light={verdict.outerLight} />
        </>
      )}
    </div>
  );
}
