// What the teacher can do with the seat that is open: lower its hand, rename it, remove it.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { roomLimits } from '../../limits';
import type { Card } from '../../stream';
import { Form } from '../form';
import { postToHost } from '../host';
import { areNamesHidden, shownName } from '../names';

type FormName = 'renaming' | 'removing';

interface Props {
  card: Card;
  onTrouble(trouble: string): void;
  onClose(): void;
}

interface RenameProps {
  card: Card;
  onRename(name: string): void;
}

export function SeatActions({ card, onTrouble, onClose }: Props): JSX.Element {
  const [form, setForm] = useState<FormName>();
  const closeButton = useRef<HTMLButtonElement>(null);

  const toggle = (wanted: FormName): void => {
    onTrouble('');
    setForm(wanted === form ? undefined : wanted);
  };
  const act = async (action: string, data: object = {}): Promise<void> => {
    if (!(await postToHost(`seats/${card.seat}/${action}`, data, onTrouble))) return;
    setForm(undefined);
    closeButton.current?.focus();
  };
  const rename = (name: string): void => {
    if (name.trim() === '') onTrouble('Type a name first.');
    else void act('name', { name });
  };

  return (
    <>
      <div class="bar">
        <h2 id="code-name">{shownName(card)}</h2>
        {!areNamesHidden.value && <span class="quiet">Seat {card.seat}</span>}
        <button id="lower" disabled={card.handSince === null} onClick={() => act('lower')}>
          Lower the hand
        </button>
        <button id="rename" onClick={() => toggle('renaming')}>
          Rename
        </button>
        <button id="remove" onClick={() => toggle('removing')}>
          Remove
        </button>
        <button ref={closeButton} id="close" autofocus onClick={onClose}>
          Close
        </button>
      </div>
      {form === 'renaming' && <RenameForm card={card} onRename={rename} />}
      {form === 'removing' && (
        <Form id="removing" class="bar" onSubmit={() => act('remove')}>
          <span>They keep their work, and can join again. What they sent stays in the log.</span>
          <button>Remove this seat</button>
          <button type="button" onClick={() => act('remove?left-out')}>
            Remove, and leave out of the debrief
          </button>
        </Form>
      )}
    </>
  );
}

function RenameForm({ card, onRename }: RenameProps): JSX.Element {
  const [name, setName] = useState(areNamesHidden.value ? '' : card.name);
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => input.current!.select(), []);
  return (
    <Form id="renaming" class="bar" onSubmit={() => onRename(name)}>
      <label>
        New name{' '}
        <input
          ref={input}
          id="new-name"
          maxLength={roomLimits.nameLength}
          autocomplete="off"
          required
          value={name}
          onInput={({ currentTarget }) => setName(currentTarget.value)}
        />
      </label>
      <button>Save</button>
    </Form>
  );
}
