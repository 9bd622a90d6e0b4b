import MarkdownIt, { type Token } from 'markdown-it';
import { codeView } from '../../html/code';
import { Html, html } from '../../html/html';
import type { Relink } from './links';

// Raw HTML stays text and an image becomes its description, so a lesson can fetch and run nothing.
const markdown = new MarkdownIt({ html: false });
const { rules } = markdown.renderer;
rules.image = (tokens, index) =>
  html`<span class="quiet">[Image: ${tokens[index]?.content || 'no description'}]</span>`.markup;
rules.fence = rules.code_block = (tokens, index) => codeBlockView(tokens[index]!).markup;

export function parseMarkdown(text: string, relink: Relink): Token[] {
  const tokens = markdown.parse(text, {});
  nameHeadings(tokens);
  tokens.forEach(alignByClass);
  tokens.forEach(({ children }) => rewriteLinks(children ?? [], relink));
  return tokens;
}

export function renderTokens(tokens: Token[]): Html {
  return new Html(markdown.renderer.render(tokens, markdown.options, {}));
}

function codeBlockView({ info, content }: Token): Html {
  const [, language = '', name = ''] = /^\s*(\S*)\s*(.*?)\s*$/.exec(info) ?? [];
  const isPhase = /^\d+-(red|green|refactor)$/.test(name);
  return codeView(content, language, isPhase ? `The run of ${name}` : name);
}

/**
 * Names headings much as GitHub does, so that the same links work in both places. github-slugger
 * treats "²" and combining marks otherwise, and would break links into published books.
 */
function nameHeadings(tokens: Token[]): void {
  const seen: string[] = [];
  tokens.forEach((token, index) => {
    if (token.type !== 'heading_open') return;
    const text = (tokens[index + 1]?.children ?? []).map(({ content }) => content).join('');
    const id = text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    const earlier = seen.filter((other) => other === id).length;
    token.attrSet('id', earlier === 0 ? id : `${id}-${earlier}`);
    seen.push(id);
  });
}

/** A table's cells come with a style attribute, which a strict Content-Security-Policy refuses. */
function alignByClass(token: Token): void {
  const style = token.attrGet('style');
  if (style) token.attrs = [['class', String(style).replace('text-align:', 'align-')]];
}

/** A link that would lead nowhere keeps only its text. */
function rewriteLinks(tokens: Token[], relink: Relink): void {
  let address: string | undefined;
  for (const token of tokens.filter(({ tag }) => tag === 'a')) {
    if (token.type === 'link_open') address = relink(String(token.attrGet('href')));
    if (address === undefined) token.hidden = true;
    else if (token.type === 'link_open') token.attrSet('href', address);
  }
}
