import { decode } from '../common/text';
import { highlightLines, languageOf } from './highlight';
import { type Content, type Html, html } from './html';

/** A whole file under its name, with line numbers. */
export function fileView(path: string, bytes: Uint8Array): Html {
  const text = decode(bytes);
  if (text.includes('\0')) return codeView(`A binary file of ${bytes.length} bytes`, '', path);
  return listing(path, codeLines(text, languageOf(path)), 'numbered');
}

/** A piece of code, or of plain text. */
export function codeView(code: string, language: string, caption?: string): Html {
  return listing(caption, codeLines(code, language), 'excerpt');
}

export function listing(caption: Content, lines: Html[], kind: string): Html {
  return html`<figure class="listing ${kind}">${caption && html`<figcaption>${caption}</figcaption>`}<pre><code>${lines}</code></pre></figure>`;
}

export function lineView(code: Content, tag: 'span' | 'ins' | 'del' = 'span'): Html {
  return html`<${tag} class="line">${code}\n</${tag}>`;
}

function codeLines(code: string, language: string): Html[] {
  return highlightLines(code.replace(/\n$/, ''), language).map((line) => lineView(line));
}
