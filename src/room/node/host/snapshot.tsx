import type { ComponentChildren, JSX } from 'preact';
import { twoDigits } from '../../../common/text';
import { FailureListing } from '../../../components/failure';
import { LightBadge } from '../../../components/light';
import type { Shown } from '../../../workspace/shown';
import { dueAfter } from '../../due';
import type { LearnerEvent } from '../../protocol';

interface Props {
  event: LearnerEvent;
  codeAtFailure: ComponentChildren;
  changes: ComponentChildren;
  code: ComponentChildren;
}

/** What a pair saw at one run, beside their code. It names nobody, so it can go on a projector. */
export function Snapshot({ event, codeAtFailure, changes, code }: Props): JSX.Element {
  const { light, shown, advice } = event;
  const due = dueAfter(event);
  const isUnexplained = !shown && (light === 'red' || light === 'amber');
  return (
    <div class="sides">
      <section>
        <h3>{placeOf(event)}</h3>
        <p class="headline">
          {light && <LightBadge light={light} />} {shown?.summary}
        </p>
        {shown?.failure && <FailureListing failure={shown.failure} />}
        {codeAtFailure}
        {isUnexplained && (
          <p class="quiet">Their workbook did not say why. An older one sends only the light.</p>
        )}
        <p>
          {due !== 'Finished' && <b>Due:</b>} {due}
        </p>
        {shown && <Goals goals={shown.goals} />}
        {advice.map((message) => (
          <p class="advice">
            <b>Advice:</b> {message}
          </p>
        ))}
        <h3>What changed</h3>
        {changes}
      </section>
      <section>
        <h3>The code</h3>
        {code}
      </section>
    </div>
  );
}

function Goals({ goals }: Pick<Shown, 'goals'>): JSX.Element | null {
  if (goals.length === 0) return null;
  return (
    <ul class="goals" aria-label="Goals">
      {goals.map(({ say, met }) => (
        <li>
          <b>{met ? '✓ Met' : '○ Open'}:</b> {say}
        </li>
      ))}
    </ul>
  );
}

function placeOf({ kata, step, title }: LearnerEvent): string {
  if (step === null) return kata === null ? 'Free practice' : `${kata}, open practice`;
  return `${kata}, step ${twoDigits(step)}${title ? `: ${title}` : ''}`;
}
