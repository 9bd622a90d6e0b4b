// The constraints, and the turns of people who share the keyboard.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { CONSTRAINTS, MEANINGS } from '../../../../workspace/constraints';
import { parsePeople, turnLimits, type Turns, turnsOfMinutes } from '../../../../workspace/turns';
import { useApp } from '../../app';
import { Dialog } from '../../dialog';
import { ErrorNote } from '../notes';

const MINUTES = [1, 2, 3, 4, 5, 7, 10, 15];

export function ConstraintsDialog(): JSX.Element {
  const { practice } = useApp();
  const { constraints } = practice.report.value;
  return (
    <Dialog title="Constraints" size="narrow">
      <p>A constraint makes you take smaller steps. Whatever one takes back, Undo restores.</p>
      <fieldset disabled={practice.isFollowing.value}>
        <ul class="menu">
          {CONSTRAINTS.map((name) => (
            <li>
              <label>
                <input
                  type="checkbox"
                  checked={constraints.includes(name)}
                  onChange={() => practice.toggle(name)}
                />{' '}
                {name} <small>{MEANINGS[name]}</small>
              </label>
            </li>
          ))}
        </ul>
        <TurnsForm />
      </fieldset>
      {practice.isFollowing.value && <p>Only the driver can change these.</p>}
    </Dialog>
  );
}

function TurnsForm(): JSX.Element {
  const { practice, seat } = useApp();
  const [people] = useState(practice.workspace.state.progress.turns?.people ?? []);
  const seconds = practice.report.value.turn?.seconds ?? 0;
  const [error, setError] = useState<unknown>();
  const choose = (read: () => Turns): void => {
    try {
      practice.send({ type: 'choseTurns', turns: read() });
      setError(undefined);
    } catch (refusal) {
      setError(refusal);
    }
  };
  // In a shared seat, the people are those who are in it.
  const isShared = (seat.sharing.pair.value?.keyboard.value?.people.length ?? 0) > 1;
  return (
    <>
      <h3>Turns at the keyboard</h3>
      {!isShared && (
        <p class="choices">
          <label for="people">People</label>
          <input
            id="people"
            placeholder={`Up to ${turnLimits.people} names, with commas between`}
            autocomplete="off"
            defaultValue={people.join(', ')}
            onChange={({ currentTarget }) => choose(() => parsePeople(currentTarget.value))}
          />
        </p>
      )}
      <p class="choices">
        <label for="swap">Pass it on</label>
        <select
          id="swap"
          value={seconds / 60}
          onChange={({ currentTarget }) =>
            choose(() => turnsOfMinutes(Number(currentTarget.value)))
          }
        >
          {[...new Set([0, ...MINUTES, seconds / 60])].map((minutes) => (
            <option value={minutes}>
              {minutes === 0 ? 'with no timer' : `every ${minutes} min`}
            </option>
          ))}
        </select>
      </p>
      {error !== undefined && <ErrorNote error={error} />}
    </>
  );
}
