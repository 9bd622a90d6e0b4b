import type { ComponentChildren, JSX } from 'preact';
import { type Files, hashFiles } from '../../common/files';
import { twoDigits } from '../../common/text';
import type { Kata, Step } from '../../kata/kata';
import { stepAddress } from './addresses';

interface SlideProps {
  kata: Kata;
  step: Step;
  id: string;
  kind: 'task' | 'given' | 'code' | 'light' | 'end';
  heading: string;
  /** What the room is asked to predict. */
  question?: string;
  /** The whole files, for whoever asks. */
  files: Files;
  /** What stays in view on each part, when the slide is split. */
  lead?: ComponentChildren;
  children?: ComponentChildren;
}

/** The script reads `data-id` from the address. As a real id, it would make the browser scroll. */
export function Slide(props: SlideProps): JSX.Element {
  const { kata, step, id, kind, heading, question, files, lead, children } = props;
  const subject = kind === 'given' ? 'given code' : kind;
  const place = `Step ${twoDigits(step.number)} of ${twoDigits(kata.steps.length)}: the ${subject}`;
  return (
    <section
      class={`slide slide-${kind}`}
      hidden
      data-id={id}
      data-place={place}
      data-lesson={stepAddress(step)}
      data-files={hashFiles(files)}
    >
      <header>
        <h2 tabIndex={-1}>{heading}</h2>
        {question && <p class="cue">{question}</p>}
      </header>
      <div class="lead">{lead}</div>
      <div class="rows">{children}</div>
    </section>
  );
}
