import type { JSX } from 'preact';
import type { KataOutline } from '../../page-data';
import { CalledStep } from '../announcements';
import { shownName } from '../names';
import { cards, now, roomKata } from '../store';
import { describeNeed } from './need';
import { describeCommonAdvice, describeStanding } from './standing';

/** A line never wraps, so that the pairs stay where they are. The pointer brings up all of it. */
export function Overview({ katas }: { katas: KataOutline[] }): JSX.Element {
  const standing = roomKata.value && describeStanding(cards.value, roomKata.value);
  const need = describeNeed(cards.value, now.value, shownName);
  const advice = describeCommonAdvice(cards.value);
  const kata = katas.find(({ name }) => name === roomKata.value);
  return (
    <div class="standing">
      {kata?.needsTerminal && (
        <p class="light-amber">{kata.name} needs Node, so only pairs with a terminal can do it.</p>
      )}
      <p>
        <span id="summary" title={standing}>
          {standing}
        </span>{' '}
        <b id="offer" role="status">
          <CalledStep />
        </b>
      </p>
      <p id="need" title={need.join(' ')}>
        {need.map((list) => (
          <span>{list} </span>
        ))}
      </p>
      <p id="common" title={advice}>
        {advice}
      </p>
    </div>
  );
}
