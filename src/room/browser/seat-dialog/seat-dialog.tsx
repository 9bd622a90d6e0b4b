// The dialog with one pair's runs.
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Markup } from '../../../components/markup';
import type { Card } from '../../stream';
import { LiveScreen, NOT_LIVE } from '../live/live-screen';
import { areNamesHidden } from '../names';
import { stepOf } from '../step-of';
import { cards, live, watchedSeat } from '../store';
import type { Reading } from './reading';
import { RunBar } from './run-bar';
import { SeatActions } from './seat-actions';
import { useReading } from './use-reading';

const openedSeat = signal<number>();

export function openSeat(seat: number): void {
  openedSeat.value = seat;
}

function closeSeat(): void {
  openedSeat.value = watchedSeat.value = undefined;
}

/** It follows its pair, and closes when the pair has gone. */
export function SeatDialog(): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const card = cards.value.find(({ seat }) => seat === openedSeat.value);
  const isOpen = card !== undefined;
  useLayoutEffect(() => {
    if (isOpen) dialog.current!.showModal();
    else dialog.current!.close();
  }, [isOpen]);
  // The browser tells of a closing a moment later, when the next seat may be open already.
  const onClose = (): void => {
    if (!dialog.current!.open) closeSeat();
  };
  return (
    <dialog
      ref={dialog}
      id="code"
      aria-labelledby="code-name"
      onCancel={closeSeat}
      onClose={onClose}
    >
      {card && <Seat key={card.seat} card={card} />}
    </dialog>
  );
}

function Seat({ card }: { card: Card }): JSX.Element {
  const [trouble, sayTrouble] = useState('');
  const { reading, run, read } = useReading(card, sayTrouble);
  const isWatched = watchedSeat.value === card.seat;
  const turnTo = (next: Reading): void => {
    watchedSeat.value = undefined;
    read(next);
  };
  return (
    <>
      <div class="bars">
        <SeatActions card={card} onTrouble={sayTrouble} onClose={closeSeat} />
        <p id="seat-trouble" role="alert">
          {trouble}
        </p>
        <RunBar reading={reading} run={run} onTurn={turnTo} />
        <p id="now" class="quiet">
          Now: {stepOf(card)}. {card.due}.
        </p>
      </div>
      {isWatched && !live.value && <p class="quiet">{NOT_LIVE}</p>}
      {live.value ? (
        <LiveScreen live={live.value} hidesNames={areNamesHidden.value} />
      ) : (
        <Markup id="snapshot" html={run?.markup ?? ''} />
      )}
    </>
  );
}
