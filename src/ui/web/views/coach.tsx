// The coach's column: what is due, the answer to the last command, and the lists.
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { isScript } from '../../../common/paths';
import { Words } from '../../../components/words';
import { useApp } from '../app';
import { openDialog } from '../dialog';
import { taskRegion } from '../regions';
import { CommandButton } from './command-button';
import { openReview } from './dialogs/review';
import { StepsDialog } from './dialogs/steps';
import { LessonDialog, lessonName } from './lesson';
import { Lists } from './lists';
import { ErrorNote, Hints, Paragraphs } from './notes';
import { RoomNotes } from './room';

export function CoachPanel(): JSX.Element {
  const { practice } = useApp();
  const report = practice.report.value;
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => scroller.current!.scrollTo(0, 0), [report.task, practice.state.value.notice]);
  return (
    <div id="coach">
      {report.moves.includes('hint') && <CoachBar />}
      <section id="task" ref={taskRegion} aria-label="Task" aria-live="polite" tabIndex={0}>
        <Task />
      </section>
      <div
        id="coach-scroll"
        ref={scroller}
        class="scroll"
        tabIndex={0}
        role="group"
        aria-label="Notes and goals"
      >
        <RoomNotes />
        <div id="notice" aria-live="polite">
          <Notice />
        </div>
        <Lists report={report} />
      </div>
    </div>
  );
}

function CoachBar(): JSX.Element {
  const report = useApp().practice.report.value;
  const { step, steps, progress, action, moves } = report;
  const hasSteps = moves.includes('next');
  return (
    <div class="bar">
      {hasSteps && (
        <button id="steps" onClick={() => openDialog(<StepsDialog />)}>
          Step {step} of {steps}
          <progress max={steps} value={progress.done} aria-hidden="true" />
        </button>
      )}
      <button
        class={hasSteps ? 'when-narrow' : 'statement'}
        onClick={() => openDialog(<LessonDialog />)}
      >
        {lessonName(report)}
      </button>
      <CommandButton command="hint">Hint</CommandButton>
      {hasSteps && (
        <CommandButton command="next" class={action === 'move-on' ? 'primary' : ''}>
          Next
        </CommandButton>
      )}
    </div>
  );
}

function Task(): JSX.Element | null {
  const { practice, editors } = useApp();
  const { action, due, task, files, lights } = practice.report.value;
  const { check, notice } = practice.state.value;
  // Which task is due is known once the files have been checked.
  if (!check && lights.length === 0 && notice?.type === 'error') return null;
  const scripts = files.filter(isScript);
  return (
    <>
      <h2 class="due">{due}</h2>
      <p>
        <Words text={task} />
      </p>
      {scripts.length > 0 && (
        <p class="where">
          In{' '}
          {scripts.map((path) => (
            <button onClick={() => editors.open(path)}>{path}</button>
          ))}
        </p>
      )}
      {action === 'finished' && <WaysOn />}
    </>
  );
}

function WaysOn(): JSX.Element {
  const app = useApp();
  return (
    <>
      <p class="note">{app.practice.report.value.summary}</p>
      <p class="choices">
        <button onClick={() => app.safely(() => openReview(app))}>See your rhythm</button>
        <button onClick={() => app.practice.ask('mutants')}>Try the mutants</button>
        <button onClick={() => app.safely(() => app.begin(app.mode))}>Start again</button>
        <a href="../index.html">Other katas</a>
      </p>
    </>
  );
}

function Notice(): JSX.Element | null {
  const { practice } = useApp();
  const { notice } = practice.state.value;
  // Why a run gave no light stands where the light would.
  if (!notice || practice.runError.value) return null;
  if (notice.type === 'error') return <ErrorNote error={notice.error} />;
  if (notice.type === 'hint')
    return (
      <div class="note">
        <Hints hint={notice.hint} />
      </div>
    );
  const { said, missing = [] } = notice;
  if (missing.length === 0)
    return said.length > 0 ? (
      <div class="note">
        <Paragraphs texts={said} />
      </div>
    ) : null;
  return (
    <div class="note note-amber">
      <h3>Not yet</h3>
      <Paragraphs texts={[...missing, ...said]} />
      {practice.report.value.moves.includes('next') && (
        <button onClick={() => practice.ask('skip')}>Skip this step</button>
      )}
    </div>
  );
}
