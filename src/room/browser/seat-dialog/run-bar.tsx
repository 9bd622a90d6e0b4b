// The way from one of a pair's runs to another.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { watchedSeat } from '../store';
import { roomTop } from '../top';
import { type Reading, turnPage, turnTo } from './reading';
import type { LoadedRun } from './use-reading';

interface Props {
  reading: Reading;
  run?: LoadedRun;
  onTurn(reading: Reading): void;
}

export function RunBar({ reading, run, onTurn }: Props): JSX.Element {
  const isFirst = run && run.number <= 1;
  const isLast = run && run.number >= run.all.length;
  const { seat } = reading.card;
  const isWatched = watchedSeat.value === seat;
  const shown = isWatched ? `live=${seat}` : run && `run=${seat}/${run.number}`;
  return (
    <div class="bar">
      <button id="earlier" aria-disabled={isFirst} onClick={() => onTurn(turnPage(reading, -1))}>
        Earlier
      </button>
      <button id="later" aria-disabled={isLast} onClick={() => onTurn(turnPage(reading, 1))}>
        Later
      </button>
      <span id="position" role="status">
        {isWatched ? 'Live' : run && describePosition(run)}
      </span>
      <RunButtons reading={reading} run={run} onTurn={onTurn} />
      <button
        id="watch"
        aria-pressed={isWatched}
        onClick={() => (watchedSeat.value = isWatched ? undefined : seat)}
      >
        Watch live
      </button>
      <a id="project" href={shown && `${roomTop}projector#${shown}`} target="projector">
        Put on the projector
      </a>
    </div>
  );
}

/** In the numbers that the pair sees, which start again with each attempt. */
function describePosition({ number: place, all }: LoadedRun): string {
  const numbers = all.slice(place - 1).map(({ number }) => number);
  const last = numbers.find((number, index) => numbers[index + 1] !== number + 1);
  return `${numbers[0] ?? 0} of ${last ?? 0}`;
}

/** Buttons are only ever added, so none moves or loses the focus. */
function RunButtons({ reading, run, onTurn }: Props): JSX.Element {
  const group = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!run || group.current!.matches(':hover')) return;
    group.current!.children[run.number - 1]?.scrollIntoView({ block: 'nearest' });
  }, [run]);
  return (
    <div ref={group} id="runs" role="group" aria-label="Lights">
      {run?.all.map(({ light, number }, index) => (
        <button
          class={`light-${light ?? 'none'}`}
          aria-label={light ? `Run ${number}, ${light}` : 'The start'}
          aria-current={index + 1 === run.number}
          onClick={() => onTurn(turnTo(reading, index + 1))}
        >
          {light?.charAt(0).toUpperCase() ?? '·'}
        </button>
      ))}
    </div>
  );
}
