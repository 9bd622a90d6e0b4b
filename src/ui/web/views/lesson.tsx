// The book has rendered each lesson already, and the page holds it in a template.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { byId } from '../../../browser/by-id';
import type { Report } from '../../../coach/report';
import { Markup } from '../../../components/markup';
import { useApp } from '../app';
import { Dialog, openDialog } from '../dialog';

export function lessonName({ step }: Report): string {
  return step === null ? 'Statement' : 'Lesson';
}

export function LessonPanel(): JSX.Element {
  const report = useApp().practice.report.value;
  if (!report.moves.includes('lesson')) return <div id="lesson-panel" />;
  return (
    <section
      id="lesson-panel"
      key={report.step}
      class="scroll"
      aria-label={lessonName(report)}
      tabIndex={0}
    >
      <div class="lesson-top">
        <h2>{lessonName(report)}</h2>
        <button onClick={() => openDialog(<LessonDialog />)}>Read in full</button>
      </div>
      <Markup id="lesson" class="lesson" html={lessonOf(report)} />
    </section>
  );
}

export function LessonDialog(): JSX.Element {
  const report = useApp().practice.report.value;
  const lesson = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () => lesson.current!.querySelector('.lesson-task')?.setAttribute('open', ''),
    [],
  );
  return (
    <Dialog title={lessonName(report)}>
      <div ref={lesson}>
        <Markup class="lesson" html={lessonOf(report)} />
      </div>
    </Dialog>
  );
}

/** The statement is number 0. */
function lessonOf({ step }: Report): string {
  return byId(`lesson-${step ?? 0}`).innerHTML;
}
