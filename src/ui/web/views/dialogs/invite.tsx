// The link that shares this seat, and the name by which the others know this person.
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { roomLimits } from '../../../../room/limits';
import { turnLimits } from '../../../../workspace/turns';
import { type App, useApp } from '../../app';
import { closeDialog, Dialog, openDialog } from '../../dialog';
import { addressOf, askLink } from '../../room/link';
import type { Pair } from '../../room/pair';

export async function openInvitation({ seat }: App): Promise<void> {
  openDialog(<InviteDialog pair={await seat.sharing.invite()} />);
}

function InviteDialog({ pair }: { pair: Pair }): JSX.Element {
  const app = useApp();
  const { pairing } = pair;
  const me = pair.keyboard.value?.people.find(({ id }) => id === pairing.person);
  const away = pair.keyboard.value?.people.filter((it) => !it.isHere && it !== me) ?? [];
  const rename = (name: string): void => {
    if (name.trim()) void app.safely(() => askLink(pairing, 'enter', { name }));
  };
  const end = (): void => {
    closeDialog();
    void app.safely(() => askLink(pairing, 'end'));
  };
  return (
    <Dialog title="Invite" size="narrow">
      <p>
        Whoever opens this link sees your screen live, and can take the keyboard. A seat holds up to{' '}
        {turnLimits.people} people.
      </p>
      <Link address={addressOf(pairing.link, app.kata.name)} />
      <p class="choices">
        <label for="own-name">Your name</label>
        <input
          id="own-name"
          maxLength={roomLimits.nameLength}
          placeholder={me?.name}
          autocomplete="off"
          onChange={({ currentTarget }) => rename(currentTarget.value)}
        />
      </p>
      <p class="choices">
        <button onClick={end}>End the link</button>
        <small>
          Those who came by it leave the seat, and keep a copy of the work.
          {away.map(({ name }) => ` ${name} is away, and keeps only what they last saw.`)}
        </small>
      </p>
    </Dialog>
  );
}

function Link({ address }: { address: string }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const [isCopied, setCopied] = useState(false);
  // A room on plain HTTP has no `navigator.clipboard`.
  const copy = (): void => {
    input.current!.select();
    setCopied(document.execCommand('copy'));
  };
  return (
    <p class="choices">
      <label for="pair-link">Pair link</label>
      <input
        id="pair-link"
        ref={input}
        readOnly
        value={address}
        autofocus
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <button onClick={copy}>{isCopied ? 'Copied' : 'Copy'}</button>
    </p>
  );
}
