// The other ways to practise, and the earlier attempts.
import type { JSX } from 'preact';
import { useApp } from '../../app';
import { closeDialog, Dialog } from '../../dialog';
import { attemptName, type ModeName, modesOf } from '../../mode';
import { pickZip } from '../zip-picker';

const MODES: Record<ModeName, { label: string; about: string }> = {
  steps: { label: 'Follow the steps', about: 'From step 01, with a lesson for each.' },
  open: { label: 'Open practice', about: 'The statement and no steps: you choose the tests.' },
  free: { label: 'Free practice', about: 'A problem of your own.' },
};

export function MoreDialog(): JSX.Element {
  const app = useApp();
  const { kata, attempts, practice, seat } = app;
  const turnTo = (number: number): Promise<void> => {
    practice.requireKeyboard();
    return app.take(number);
  };
  return (
    <Dialog title="More" size="narrow">
      <h3>Start a new attempt, and keep this one</h3>
      <ul class="menu">
        {modesOf(kata).map((mode) => (
          <Choice {...MODES[mode]} onChoose={() => app.begin(mode)} />
        ))}
        <Choice
          label="Open a ZIP"
          about="One that Download gave you, here or on another machine."
          onChoose={pickZip}
        />
      </ul>
      <h3>Your attempts in this browser</h3>
      <ul class="menu">
        {attempts.records.map((record) => (
          <Choice
            label={attemptName(kata, record)}
            about={
              record.number === practice.number
                ? 'You are here.'
                : new Date(record.time).toLocaleString()
            }
            onChoose={() => turnTo(record.number)}
          />
        ))}
      </ul>
      {seat.status.value && (
        <>
          <h3>The room</h3>
          <ul class="menu">
            <Choice
              label="Leave the room"
              about={describeLeaving(seat.sharing.pair.value?.pairing.isGuest)}
              onChoose={() => seat.leave()}
            />
          </ul>
        </>
      )}
      <p class="when-narrow">
        <a href="../index.html">All katas</a>
      </p>
    </Dialog>
  );
}

interface ChoiceProps {
  label: string;
  about: string;
  onChoose(): unknown;
}

function Choice({ label, about, onChoose }: ChoiceProps): JSX.Element {
  const app = useApp();
  const choose = (): void => {
    closeDialog();
    void app.safely(onChoose);
  };
  return (
    <li>
      <button onClick={choose}>
        {label} <small>{about}</small>
      </button>
    </li>
  );
}

/** `isGuest` is undefined for a seat that is not shared. */
function describeLeaving(isGuest?: boolean): string {
  if (isGuest) return 'The others go on, and you keep a copy of the work.';
  return `Nothing more is sent to the teacher${isGuest === false ? ', and the pair link ends' : ''}.`;
}
