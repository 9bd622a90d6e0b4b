// A lesson, cut at its main headings.
import type { Token } from 'markdown-it';

export interface Section {
  /** Empty before the first heading. */
  heading: Token[];
  body: Token[];
}

/** A heading is three tokens: its opening, its text and its close. */
const HEADING_LENGTH = 3;

export function splitSections(tokens: Token[]): Section[] {
  const groups: Token[][] = [[]];
  for (const token of tokens) {
    const isHeading = token.type === 'heading_open' && token.level === 0;
    if (isHeading && ['h1', 'h2'].includes(token.tag)) groups.push([]);
    groups.at(-1)!.push(token);
  }
  return groups.map((group, index) => {
    const length = index === 0 ? 0 : HEADING_LENGTH;
    return { heading: group.slice(0, length), body: group.slice(length) };
  });
}

export function isTitle({ heading: [opening] }: Section): boolean {
  return opening?.tag === 'h1';
}

export function isTask(section: Section): boolean {
  return /^your-task\b/.test(subheadingId(section));
}

export function isWalkthrough(section: Section): boolean {
  return /^walkthrough\b/.test(subheadingId(section));
}

/** Empty for the title, and for what stands before the first heading. */
export function subheadingId({ heading: [opening] }: Section): string {
  return opening?.tag === 'h2' ? String(opening.attrGet('id')) : '';
}
