import type { Token } from 'markdown-it';
import { type Content, type Html, html } from '../../html/html';
import { renderTokens } from './markdown';
import type { Text } from './texts';

export interface Section {
  /** Empty before the first heading. */
  heading: Token[];
  body: Token[];
}

/** A heading is three tokens: its opening, its text and its close. */
const HEADING_LENGTH = 3;

interface Extras {
  /** Stands under the title. */
  action?: Content;
  /** Stands before the walkthrough, with the task. */
  given?: Content;
}

/** A lesson or a statement, with its walkthrough folded. */
export function lessonView({ title, tokens }: Text, { action, given }: Extras = {}): Html {
  const sections = splitSections(tokens);
  const titled = sections.find(({ heading }) => heading[0]?.tag === 'h1');
  const views = sections.map((section) => sectionView(section, section === titled && action));
  const fold = sections.findIndex(isWalkthrough);
  views.splice(fold === -1 ? views.length : fold, 0, html`${given}`);
  return html`${!titled && html`<h1>${title}</h1>${action}`}${views}`;
}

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

export function isWalkthrough({ heading: [opening] }: Section): boolean {
  return opening?.tag === 'h2' && /^walkthrough\b/.test(`${opening.attrGet('id')}`);
}

function sectionView(section: Section, action: Content): Html {
  const [heading, body] = [renderTokens(section.heading), renderTokens(section.body)];
  if (!isWalkthrough(section)) return html`${heading}${action}${body}`;
  return html`<details class="answer walkthrough">
<summary>${heading}<span class="quiet aside">Holds the answer: try the task first</span></summary>
${body}
</details>`;
}
