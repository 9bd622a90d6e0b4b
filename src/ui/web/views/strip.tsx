import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { useApp } from '../app';
import { openDialog } from '../dialog';
import { PastLightDialog } from './dialogs/past-light';

const LENGTH = 30;

/** The last lights. The keyboard stops at the newest alone, from which Earlier leads to every other. */
export function Strip(): JSX.Element {
  const { practice } = useApp();
  const runs = practice.hasRun.value ? practice.runs.value : [];
  const strip = useRef<HTMLDivElement>(null);
  useEffect(() => strip.current!.scrollTo(strip.current!.scrollWidth, 0), [runs.length]);
  const hidden = Math.max(runs.length - LENGTH, 0);
  return (
    <div id="strip" ref={strip} role="group" aria-label="History">
      {runs.slice(hidden).map(({ run }, index) => {
        const [number, { light }] = [hidden + index + 1, run!];
        return (
          <button
            key={number}
            class={`light-${light}`}
            tabIndex={number === runs.length ? 0 : -1}
            aria-label={`${number}: ${light}`}
            title="See this code"
            onClick={() => openDialog(<PastLightDialog first={number} />)}
          >
            {light.charAt(0).toUpperCase()}
          </button>
        );
      })}
    </div>
  );
}
