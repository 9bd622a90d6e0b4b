import type { Token } from 'markdown-it';
import { type Html, html } from '../../html/html';
import type { Relink } from './links';
import { parseMarkdown, renderTokens } from './markdown';

/** A heading is three tokens: its opening, its text and its close. */
const HEADING_LENGTH = 3;

/** A lesson or a statement, with its walkthrough folded. One that has no title gets `title`. */
export function lessonView(text: string, title: string, relink: Relink): Html {
  const tokens = parseMarkdown(text, relink);
  const hasTitle = tokens.some(({ tag }) => tag === 'h1');
  return html`${!hasTitle && html`<h1>${title}</h1>`}${splitSections(tokens).map(sectionView)}`;
}

function splitSections(tokens: Token[]): Token[][] {
  const sections: Token[][] = [[]];
  for (const token of tokens) {
    const isHeading = token.type === 'heading_open' && token.level === 0;
    if (isHeading && ['h1', 'h2'].includes(token.tag)) sections.push([]);
    sections.at(-1)!.push(token);
  }
  return sections;
}

function sectionView(section: Token[]): Html {
  const [opening] = section;
  const isWalkthrough = opening?.tag === 'h2' && /^walkthrough\b/.test(`${opening.attrGet('id')}`);
  if (!isWalkthrough) return renderTokens(section);
  return html`<details class="answer walkthrough">
<summary>${renderTokens(section.slice(0, HEADING_LENGTH))}<span class="quiet aside">Holds the answer: try the task first</span></summary>
${renderTokens(section.slice(HEADING_LENGTH))}
</details>`;
}
