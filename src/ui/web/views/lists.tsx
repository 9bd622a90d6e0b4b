import type { JSX } from 'preact';
import type { Report } from '../../../coach/report';
import { Words } from '../../../components/words';
import { Paragraphs } from './notes';

/** The requirements, the goals, a question, and the learner's own test list. */
export function Lists({ report }: { report: Report }): JSX.Element {
  const { goals, question, todo, todoDone, requirements } = report;
  const tests = [
    ...todo.map((say) => ({ say, met: false })),
    ...todoDone.map((say) => ({ say, met: true })),
  ];
  return (
    <div id="lists">
      {requirements && <Requirements requirements={requirements} />}
      <Checklist title="Goals" items={goals} />
      {question && <h2>Ask yourself</h2>}
      {question && <Paragraphs texts={[question]} />}
      <Checklist title="Your test list" items={tests} />
    </div>
  );
}

export function Checklist({
  title,
  items,
}: {
  title: string;
  items: Report['goals'];
}): JSX.Element | null {
  if (items.length === 0) return null;
  return (
    <>
      <h2>{title}</h2>
      <ul class="checklist">
        {items.map(({ say, met }) => (
          <li class={met ? 'met' : ''}>
            <span class="unseen">{met ? 'Done: ' : 'To do: '}</span>
            <Words text={say} />
          </li>
        ))}
      </ul>
    </>
  );
}

function Requirements({ requirements }: Required<Pick<Report, 'requirements'>>): JSX.Element {
  return (
    <>
      <h2>Requirements</h2>
      <ul class="checklist">
        {requirements.map(({ title, state }) => (
          <li class={state === 'done' ? 'met' : ''}>
            <span class={`state state-${state}`}>{state}</span> <Words text={title} />
          </li>
        ))}
      </ul>
    </>
  );
}
