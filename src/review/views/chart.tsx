// Lights along a time axis. It is SVG in percentages, so it fits any width while its text stays put.
import type { ComponentChildren, JSX } from 'preact';
import { ticksFor } from '../timeline';
import { LaneChart, type LaneData, share } from './lane';

export interface ChartRow extends LaneData {
  /** What stands before the lights, and after them. */
  label?: ComponentChildren;
  note?: string;
}

interface ChartProps {
  /** Rows with labels are drawn lower, and without their cycles. */
  rows: ChartRow[];
  /** The length of the axis. */
  seconds: number;
}

export const LEGEND =
  'A bar is a run, as wide as its light lasted, and taller for a larger change. Green is above the line; red and amber (outlined) are below it. The band is the longest stretch without green.';

const MOST_ROWS_FOR_ONE_AXIS = 8;
/** In hundredths of the axis. A label past this ends at its tick, so that it stays in view. */
const NEAR_THE_END = 92;

export function Chart({ rows, seconds }: ChartProps): JSX.Element {
  const classes = ['chart', rows[0]?.label && 'labelled', rows[0]?.note && 'noted'];
  return (
    <div class={classes.filter(Boolean).join(' ')}>
      {rows.length > MOST_ROWS_FOR_ONE_AXIS && <Axis seconds={seconds} />}
      {rows.map(({ label, note, ...data }) => (
        <div class="row">
          {label && <span class="label">{label}</span>}
          {note && <span class="note">{note}</span>}
          <LaneChart {...data} seconds={seconds} showsCycles={!label} />
        </div>
      ))}
      <Axis seconds={seconds} />
    </div>
  );
}

function Axis({ seconds }: { seconds: number }): JSX.Element {
  const ticks = ticksFor(seconds).map(({ at, label }) => ({ x: share(at, seconds), label }));
  return (
    <div class="row" aria-hidden="true">
      <svg class="axis">
        {ticks.map(({ x, label }) => (
          <text x={`${x}%`} y="70%" class={x > NEAR_THE_END ? 'last' : undefined}>
            {label}
          </text>
        ))}
      </svg>
    </div>
  );
}
