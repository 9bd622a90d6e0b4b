import { type Review, sumUp } from './rhythm';

/** Several attempts as one review. No cycle and no stretch reaches from one into the next. */
export function joinReviews(reviews: Review[]): Review {
  const runs = reviews.flatMap((review) => review.runs);
  const moved = <Span extends { first: number; last: number }>(span: Span, from: Review): Span => {
    const by = runs.indexOf(from.runs[0]!);
    return { ...span, first: span.first + by, last: span.last + by };
  };
  const cycles = reviews.flatMap((review) => review.cycles.map((cycle) => moved(cycle, review)));
  const [longest = null] = reviews
    .flatMap((it) =>
      it.rhythm.longestWithoutGreen ? moved(it.rhythm.longestWithoutGreen, it) : [],
    )
    .sort((a, b) => b.seconds - a.seconds);
  const stretches = {
    longestWithoutGreen: longest,
    longestWithoutGreenSeconds: longest?.seconds ?? 0,
    openWithoutGreenSeconds: reviews.at(-1)?.rhythm.openWithoutGreenSeconds ?? null,
  };
  return sumUp({ runs, now: reviews.at(-1)?.end }, cycles, stretches);
}
