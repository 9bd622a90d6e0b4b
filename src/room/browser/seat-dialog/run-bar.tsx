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
  const inView = run?.all[run.number - 1];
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
        {isWatched ? 'Live' : inView && nameOf(inView)}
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

/** The number is the one that the pair sees. They count the runs of each attempt from 1. */
function nameOf({ light, number }: LoadedRun['all'][number]): string {
  return light ? `Run ${number}` : 'The start';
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
          aria-label={`${nameOf({ light, number })}, ${light ?? 'no light'}`}
          aria-current={index + 1 === run.number}
          onClick={() => onTurn(turnTo(reading, index + 1))}
        >
          {light?.charAt(0).toUpperCase() ?? '·'}
        </button>
      ))}
    </div>
  );
}
