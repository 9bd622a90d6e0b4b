// Who has the keyboard: in a shared seat, or among people who take turns at one machine.
import type { JSX } from 'preact';
import { formatMinutes } from '../../../common/text';
import { describeWatching } from '../../../room/status';
import { describeTurn } from '../../../workspace/turns';
import { useApp } from '../app';
import type { Pair } from '../room/pair';

export function KeyboardBar(): JSX.Element {
  const { seat, practice } = useApp();
  const [pair, { turn }] = [seat.sharing.pair.value, practice.report.value];
  const isShared =
    pair && (practice.isFollowing.value || (pair.keyboard.value?.people.length ?? 0) > 1);
  const watching = describeWatching(seat.status.value ?? {});
  const left = practice.state.value.turnSecondsLeft;
  return (
    <div id="keyboard" class={practice.isFollowing.value ? 'is-following' : ''}>
      {isShared ? <SharedSeat pair={pair} /> : turn && <Driver words={describeTurn(turn)} />}
      {left !== undefined && <span role="timer">{formatMinutes(left)} left</span>}
      {turn && !practice.isFollowing.value && (
        <button onClick={() => practice.ask('pass')}>Pass the keyboard</button>
      )}
      {watching && (
        <b id="watched" role="status">
          {watching}
        </b>
      )}
    </div>
  );
}

function SharedSeat({ pair }: { pair: Pair }): JSX.Element {
  const app = useApp();
  if (!pair.keyboard.value) return <Driver words="Waiting for your partner's screen…" />;
  const { people, driver } = pair.keyboard.value;
  const me = pair.pairing.person;
  const { name, isHere } = people.find(({ id }) => id === driver)!;
  const others = `${name} has the keyboard${isHere ? '' : ', and is away'}.`;
  return (
    <>
      <Driver words={app.practice.isFollowing.value ? others : 'You have the keyboard.'} />
      {app.practice.isFollowing.value && (
        <button class="primary" onClick={() => app.safely(() => pair.take())}>
          Take the keyboard
        </button>
      )}
      <ul class="people" aria-label="In this seat">
        {people.map((person) => (
          <li key={person.id} aria-current={person.id === driver}>
            {person.name}
            {person.id === me ? ' (you)' : person.isHere ? '' : ' (away)'}
          </li>
        ))}
      </ul>
    </>
  );
}

/** Its key makes the style sheet flash it at each handover. */
function Driver({ words }: { words: string }): JSX.Element {
  return (
    <span id="driver" role="status">
      <b key={words}>{words}</b>
    </span>
  );
}
