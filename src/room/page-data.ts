// What the host puts into a page for its script. All else comes from the stream.

/** The name of the `meta` element that holds it, as JSON. */
export const PAGE_DATA = 'page-data';

export type PageData =
  { page: 'room'; katas: KataOutline[] } | { page: 'projector' } | ({ page: 'join' } & AboutRoom);

export interface AboutRoom {
  address: string;
  kataTitle: string;
  needsTerminal: boolean;
}

/** As much of a kata as the teacher needs to choose a step. */
export interface KataOutline {
  name: string;
  needsTerminal: boolean;
  steps: { number: number; title: string }[];
}
