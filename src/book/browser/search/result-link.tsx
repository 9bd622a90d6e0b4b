import type { JSX } from 'preact';
import type { Result } from './find-passages';
import { fromTopOfBook } from './passages';

interface ResultLinkProps {
  result: Result;
  onClick(): void;
}

export function ResultLink({
  result: { passage, excerpt },
  onClick,
}: ResultLinkProps): JSX.Element {
  const title = [passage.page, passage.heading].filter(Boolean).join(' · ');
  return (
    <a href={fromTopOfBook(passage.address)} onClick={onClick}>
      <strong>{title}</strong>
      <Quote excerpt={excerpt} />
    </a>
  );
}

function Quote({ excerpt }: Pick<Result, 'excerpt'>): JSX.Element {
  if (!excerpt) return <span class="quiet">Found in the answer, which stays folded.</span>;
  const [before, found, after] = excerpt;
  return (
    <span>
      {before}
      <mark>{found}</mark>
      {after}
    </span>
  );
}
