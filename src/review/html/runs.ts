import type { Cycle } from '../cycles';
import { NAMES } from '../names';
import { duration, type Review } from '../rhythm';
import { laneOf, type Sitting } from '../timeline';
import { type Html, html } from '../../html/html';
import { runView } from './run';

/** Every run in turn, with the pauses, the ends of cycles and the longest stretch among them. */
export function runsView(review: Review, sittings: Sitting[], ids: string, isBrief = false): Html {
  const { runs, cycles, rhythm } = review;
  const endings = new Map(cycles.map((cycle) => [cycle.last, cycle]));
  const longest = rhythm.longestWithoutGreen;
  const items = sittings.flatMap((sitting) =>
    laneOf(review, sitting).bars.map(({ index, from }, turn) => ({
      index,
      view: [
        turn === 0 && index > 0 && pauseView(sitting),
        runView(runs[index]!, { ids, number: index + 1, seconds: Math.floor(from), isBrief }),
        endingView(endings.get(index), isBrief),
      ],
    })),
  );
  const views = items.map(({ view }) => view);
  if (!longest) return html`${views}`;
  const { first, last, seconds } = longest;
  return html`${views.slice(0, first)}<div class="longest"><p>The longest stretch without green: ${duration(seconds)}</p>${views.slice(first, last + 1)}</div>${views.slice(last + 1)}`;
}

export function pauseView({ pause }: Sitting): Html | false {
  return pause > 0 && html`<p class="pause">No run for ${duration(pause)}</p>`;
}

function endingView(cycle: Cycle | undefined, isBrief: boolean): Html | undefined {
  const meaning = cycle && !isBrief && ` (${NAMES[cycle.name].meaning})`;
  return (
    cycle &&
    html`<p class="cycle">End of a cycle: <b>${cycle.name}</b>${meaning}, ${duration(cycle.seconds)}</p>`
  );
}
