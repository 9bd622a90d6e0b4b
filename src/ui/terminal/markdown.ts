import MarkdownIt, { type Token } from 'markdown-it';
import { columns, indent, paint, plain } from './output';
import { wrap } from './wrap';

/** Renders Markdown as lines for a terminal. */
export function renderMarkdown(markdown: string, width: number): string[] {
  const lines: string[] = [];
  const margins: string[] = [];
  const rows: string[][] = [];
  const tokens = new MarkdownIt().parse(markdown, {});

  tokens.forEach((token, index) => {
    const opener = tokens[index - 1];
    if (token.type === 'list_item_open') margins.push(token.info ? `${token.info}. ` : '• ');
    if (token.type === 'blockquote_open') margins.push('│ ');
    if (token.type === 'list_item_close' || token.type === 'blockquote_close') margins.pop();
    if (token.type === 'tr_open') rows.push([]);
    if (token.type === 'table_close') lines.push(...columns(rows.splice(0)));
    if (token.type === 'fence' || token.type === 'code_block') lines.push(...renderCode(token));
    if (token.type === 'inline') {
      const text = renderInline(token);
      if (opener?.tag === 'th' || opener?.tag === 'td') rows.at(-1)?.push(text);
      else if (opener?.type === 'heading_open')
        lines.push(...renderHeading(text, opener.tag, width));
      else lines.push(...wrap(text, width, takeMargin(margins)));
    }
    if (token.level === 0 && token.nesting <= 0) lines.push('');
  });
  return lines.slice(0, -1);
}

/** A bullet is shown once. Whatever follows it in the item lines up under its text. */
function takeMargin(margins: string[]): string {
  const margin = margins.join('');
  margins.forEach((it, index) => (margins[index] = it.replace(/[^│]/g, ' ')));
  return margin;
}

function renderHeading(text: string, tag: string, width: number): string[] {
  const rule = { h1: '=', h2: '-' }[tag];
  const underline = rule ? [paint.dim(rule.repeat(Math.min(text.length, width)))] : [];
  return [...wrap(paint.bold(text), width), ...underline];
}

function renderCode({ info, content }: Token): string[] {
  const file = info.split(' ').find((word) => word.includes('/'));
  const code = plain(content.trimEnd())
    .split('\n')
    .map((line) => paint.cyan(line));
  return [...(file ? [paint.dim(plain(file))] : []), ...code].map((line) => indent(line, '    '));
}

function renderInline({ children }: Token): string {
  let emphasis = 0;
  const pieces = (children ?? []).map(({ type, tag, nesting, content }) => {
    if (tag === 'strong' || tag === 'em') emphasis += nesting;
    if (type === 'softbreak') return ' ';
    if (type === 'hardbreak') return '\n';
    if (type === 'code_inline')
      return paint.isColorSupported ? paint.cyan(plain(content)) : `\`${plain(content)}\``;
    return emphasis > 0 && content ? paint.bold(plain(content)) : plain(content);
  });
  return pieces.join('');
}
