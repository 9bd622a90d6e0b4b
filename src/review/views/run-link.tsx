import type { ComponentChildren, JSX } from 'preact';

interface RunLinkProps {
  /** What the ids of the runs start with. */
  ids: string;
  index: number;
  children: ComponentChildren;
}

export function RunLink({ ids, index, children }: RunLinkProps): JSX.Element {
  return <a href={`#${runId(ids, index)}`}>{children}</a>;
}

export function runId(ids: string, index: number): string {
  return `${ids}${index + 1}`;
}
