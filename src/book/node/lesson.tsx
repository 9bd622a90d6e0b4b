import type { Token } from 'markdown-it';
import type { ComponentChildren, JSX } from 'preact';
import { Markup } from '../../components/markup';
import { renderTokens } from './markdown';
import {
  isTask,
  isTitle,
  isWalkthrough,
  type Section,
  splitSections,
  subheadingId,
} from './sections';
import type { Text } from './texts';

interface LessonProps {
  text: Text;
  /** Stands under the title. */
  action?: ComponentChildren;
  /** Stands before the walkthrough, with the task. */
  given?: ComponentChildren;
  /** For a page on which the coach has given the task already, in short. */
  isTaskFolded?: boolean;
}

interface SectionProps {
  section: Section;
  action?: ComponentChildren;
}

/** A lesson or a statement, with its walkthrough folded. */
export function Lesson({ text, action, given, isTaskFolded }: LessonProps): JSX.Element {
  const sections = splitSections(text.tokens);
  const titled = sections.find(isTitle);
  const parts = sections.map((section) =>
    isTaskFolded && isTask(section) ? (
      <FoldedTask section={section} />
    ) : (
      <LessonSection section={section} action={section === titled && action} />
    ),
  );
  const fold = sections.findIndex(isWalkthrough);
  const beforeFold = fold === -1 ? parts.length : fold;
  return (
    <>
      {!titled && <h1>{text.title}</h1>}
      {!titled && action}
      {parts.slice(0, beforeFold)}
      {given}
      {parts.slice(beforeFold)}
    </>
  );
}

function LessonSection({ section, action }: SectionProps): JSX.Element {
  const { heading, body } = section;
  if (isWalkthrough(section)) return <Walkthrough section={section} />;
  return (
    <>
      <Prose tokens={heading} />
      {action}
      <Prose tokens={body} />
    </>
  );
}

function FoldedTask({ section }: SectionProps): JSX.Element {
  return (
    <details class="lesson-task">
      <summary>
        <h2>The task in full</h2>
      </summary>
      <Prose tokens={section.body} />
    </details>
  );
}

function Walkthrough({ section }: SectionProps): JSX.Element {
  const headingText = section.heading.filter(({ type }) => type === 'inline');
  return (
    <details class="answer walkthrough">
      <summary>
        <h2 id={subheadingId(section)}>
          <Markup as="span" html={renderTokens(headingText)} />
        </h2>{' '}
        <span class="quiet aside">Holds the answer: try the task first</span>
      </summary>
      <Prose tokens={section.body} />
    </details>
  );
}

function Prose({ tokens }: { tokens: Token[] }): JSX.Element | null {
  return tokens.length > 0 ? <Markup html={renderTokens(tokens)} /> : null;
}
