// The way from one of a pair's runs to another.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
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
  const isLast = run && run.number >= run.lights.length;
  const onProjector = run && `${roomTop}projector#run=${reading.card.seat}/${run.number}`;
  return (
    <div class="bar">
      <button id="earlier" aria-disabled={isFirst} onClick={() => onTurn(turnPage(reading, -1))}>
        Earlier
      </button>
      <button id="later" aria-disabled={isLast} onClick={() => onTurn(turnPage(reading, 1))}>
        Later
      </button>
      <span id="position" role="status">
        {run && `${run.number} of ${run.lights.length}`}
      </span>
      <RunButtons reading={reading} run={run} onTurn={onTurn} />
      <a id="project" href={onProjector} target="projector">
        Put on the projector
      </a>
    </div>
  );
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
      {run?.lights.map((light, index) => (
        <button
          class={`light-${light ?? 'none'}`}
          aria-label={`Run ${index + 1}, ${light ?? 'no light'}`}
          aria-current={index + 1 === run.number}
          onClick={() => onTurn(turnTo(reading, index + 1))}
        >
          {light?.charAt(0).toUpperCase() ?? '·'}
        </button>
      ))}
    </div>
  );
}
