import type { JSX } from 'preact';

interface Props {
  /** Only what a library has escaped, or what components have rendered. Never a user's text. */
  html: string;
  as?: 'div' | 'span';
  id?: string;
  class?: string;
}

/** An element round text that is markup already. */
export function Markup({ html, as: Tag = 'div', ...attributes }: Props): JSX.Element {
  return <Tag {...attributes} dangerouslySetInnerHTML={{ __html: html }} />;
}
