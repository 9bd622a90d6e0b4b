// Going to a step, from the list or from a lesson's link.
import type { ComponentChildren, JSX } from 'preact';
import { twoDigits } from '../../../../common/text';
import { type Step, stepLabel } from '../../../../kata/kata';
import { useApp } from '../../app';
import { closeDialog, Dialog } from '../../dialog';

const WHAT_HAPPENS =
  'Going to a step puts its starting code in the place of yours. Your work is saved first, and Undo brings it back.';

export function StepsDialog(): JSX.Element {
  const { kata, practice } = useApp();
  const { step: current, results } = practice.workspace.state.progress;
  const standingOf = ({ slug }: Step): string | false | undefined =>
    slug === current ? 'you are here' : Object.hasOwn(results, slug) && results[slug];
  const skip = (): void => {
    closeDialog();
    practice.ask('skip');
  };
  return (
    <Dialog title="Go to a step" size="narrow">
      <p class="quiet">{WHAT_HAPPENS}</p>
      <ol class="menu">
        {kata.steps.map((step) => (
          <li>
            <GoTo step={step}>
              <span class="quiet">{twoDigits(step.number)}</span> {step.title}{' '}
              <span class="quiet standing">{standingOf(step)}</span>
            </GoTo>
          </li>
        ))}
      </ol>
      <p>
        <button onClick={skip}>Skip this step, and keep my code</button>
      </p>
    </Dialog>
  );
}

export function LinkedStepDialog({ step }: { step: Step }): JSX.Element {
  return (
    <Dialog title={`Go to ${stepLabel(step)}?`} size="narrow">
      <p>
        The link leads to {stepLabel(step)}, "{step.title}", and you have other work here.{' '}
        {WHAT_HAPPENS}
      </p>
      <p class="choices">
        <GoTo step={step}>Go to {stepLabel(step)}</GoTo>
        <button onClick={closeDialog}>Stay where I am</button>
      </p>
    </Dialog>
  );
}

function GoTo({ step, children }: { step: Step; children: ComponentChildren }): JSX.Element {
  const { practice } = useApp();
  const go = (): void => {
    closeDialog();
    practice.send({ type: 'chose', step: String(step.number) });
  };
  return <button onClick={go}>{children}</button>;
}
