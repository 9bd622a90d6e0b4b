// What stands below the light: the one failure that matters, the tests, and the advice.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { failureOnScreen, remarksOnScreen } from '../../../coach/report';
import { Words } from '../../../components/words';
import { StoppedError } from '../../../runner/browser/worker-error';
import { withoutMarks } from '../../../runner/outer';
import { failures, isMissing, type Light, timedOut } from '../../../runner/verdict';
import { useApp } from '../app';
import { runCommand } from '../commands';
import { BriefFailure, Printed } from './brief-failure';
import { ChosenTest, TestList } from './tests';
import { ErrorNote } from './notes';

const LIGHTS: Light[] = ['red', 'green', 'amber'];

export function Findings(): JSX.Element | null {
  const { state, report, runError, isFirstMinute, isFollowing, inspector } = useApp().practice;
  const { test } = inspector.inspection.value;
  if (state.value.isHeld && isFollowing.value)
    return <p>Which light will show? Tell the driver.</p>;
  if (state.value.isHeld) return <Prediction />;
  if (runError.value instanceof StoppedError)
    return <p class="quiet">You stopped the run. If it hung, look for a loop that never ends.</p>;
  if (runError.value) return <ErrorNote error={runError.value} />;
  if (!state.value.project) return null;
  if (isFirstMinute.value) return <p class="quiet">{report.value.due}, then press Run.</p>;
  if (test) return <ChosenTest test={test} />;
  const { verdict } = report.value;
  const passed = withoutMarks(verdict).tests.filter(({ status }) => status === 'passed');
  const remarks = remarksOnScreen(report.value);
  return (
    <>
      <div>
        <MainFailure />
        <TestList tests={failures(verdict)} />
        <Printed text={verdict.output} />
        <TestList tests={passed.reverse()} />
      </div>
      {remarks.length > 0 && (
        <div>
          {remarks.map(({ label, text }) => (
            <p class="note">
              <b>{label}</b> <Words text={text} />
            </p>
          ))}
        </div>
      )}
    </>
  );
}

function MainFailure(): JSX.Element | null {
  const app = useApp();
  const { practice, editors } = app;
  const report = practice.report.value;
  const { trace, isTracing } = practice.inspector.inspection.value;
  const failure = failureOnScreen(report);
  if (!failure)
    return report.verdict.light === 'green' ? null : (
      <p class="quiet">{report.due}, then press Run.</p>
    );
  // A run that took too long knows only its test's file. The loop may be in another.
  const place = timedOut(report.verdict) && isTracing ? { file: null } : trace?.endlessLoop;
  const isCodeMissing = report.action === 'make-pass' && report.verdict.problems.some(isMissing);
  const showFixes = (): void => {
    editors.open(failure.file ?? '');
    runCommand(app, 'refactor');
  };
  const approve = (): void =>
    practice.isEdited.value
      ? practice.say('You have edited since. Press Run, and approve what that shows.')
      : practice.ask('approve');
  return (
    <>
      <BriefFailure failure={{ ...failure, ...place }} />
      {isCodeMissing && <button onClick={showFixes}>Quick fixes</button>}
      {report.moves.includes('approve') && <button onClick={approve}>Approve the snapshot</button>}
    </>
  );
}

function Prediction(): JSX.Element {
  const { practice, editors } = useApp();
  const choices = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => choices.current!.querySelector('button')!.focus(), []);
  const predict = (light: Light): void => {
    practice.send({ type: 'predicted', light });
    editors.focus();
  };
  return (
    <div role="group" aria-labelledby="question">
      <h3 id="question">Which light will show?</h3>
      <p class="choices" ref={choices}>
        {LIGHTS.map((light) => (
          <button class={`light light-${light}`} onClick={() => predict(light)}>
            {light}
          </button>
        ))}
      </p>
    </div>
  );
}
