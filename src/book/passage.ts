/** A section of a statement, a lesson or the manual, as the book's search knows it. */
export interface Passage {
  /** From the top of the book. */
  address: string;
  page: string;
  /** Empty for what follows the page's title. */
  heading: string;
  text: string;
  /** A folded answer can be found, but is never quoted. */
  isAnswer: boolean;
}
