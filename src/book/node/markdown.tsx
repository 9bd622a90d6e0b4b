import MarkdownIt, { type Token } from 'markdown-it';
import type { JSX } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { Excerpt } from '../../components/code';
import type { Relink } from './links';

/** Where a text's links and images lead in the book. */
export interface LinkTargets {
  link: Relink;
  image: Relink;
}

// Raw HTML stays text, and so does an image that the book lacks: a lesson can fetch and run nothing.
const markdown = new MarkdownIt({ html: false });
const { rules } = markdown.renderer;
rules.image = (tokens, index) => renderToString(<Picture token={tokens[index]!} />);
rules.fence = rules.code_block = (tokens, index) =>
  renderToString(<CodeBlock token={tokens[index]!} />);
// A table that is too wide scrolls, by keyboard too, so that its words stay whole.
rules.table_open = () => '<div class="table" tabindex="0"><table>';
rules.table_close = () => '</table></div>';

export function parseMarkdown(text: string, addresses: LinkTargets): Token[] {
  const tokens = markdown.parse(text, {});
  nameHeadings(tokens);
  tokens.forEach(alignByClass);
  for (const { children } of tokens) {
    rewriteLinks(children ?? [], addresses.link);
    rewriteImages(children ?? [], addresses.image);
  }
  return tokens;
}

/** The words of the prose, without blocks of code. */
export function plainText(tokens: Token[]): string {
  const words = tokens
    .flatMap(({ children }) => children?.map((it) => (it.tag === 'br' ? ' ' : it.content)) ?? ' ')
    .join('');
  return words.replace(/\s+/g, ' ').trim();
}

/** Markup, in which all of the lesson's own text is escaped. */
export function renderTokens(tokens: Token[]): string {
  return markdown.renderer.render(tokens, markdown.options, {});
}

function Picture({ token }: { token: Token }): JSX.Element {
  const address = token.attrGet('src');
  const description = plainText([token]) || 'no description';
  if (!address) return <span class="quiet">[Image: {description}]</span>;
  return <img src={String(address)} alt={description} />;
}

function CodeBlock({ token: { info, content } }: { token: Token }): JSX.Element {
  const [, language = '', name = ''] = /^\s*(\S*)\s*(.*?)\s*$/.exec(info) ?? [];
  const isPhase = /^\d+-(red|green|refactor)$/.test(name);
  return (
    <Excerpt code={content} language={language} caption={isPhase ? `The run of ${name}` : name} />
  );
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

function rewriteImages(tokens: Token[], relink: Relink): void {
  for (const image of tokens.filter(({ type }) => type === 'image')) {
    image.attrSet('src', relink(String(image.attrGet('src'))) ?? '');
  }
}
