import MarkdownIt from 'markdown-it';
import type { Folder } from '../folder';
import { decode } from '../../common/text';
import type { Verdict } from '../../runner/verdict';

const CODE_LANGUAGE = /^(ts|js|tsx|jsx|typescript|javascript)$/i;
export const GAP = '// ...';

/** Checks each code block of a page against the file, or the phase's failure, that it names. */
export function checkQuotes(
  page: string,
  folder: Pick<Folder, 'read'>,
  verdicts: Map<string, Verdict>,
): string[] {
  const blocks = new MarkdownIt().parse(page, {}).filter(({ type }) => type === 'fence');
  return blocks.flatMap(({ info, content, map }) => {
    const [, language = '', name] = /^\s*(\S*)\s*(.*?)\s*$/.exec(info) ?? [];
    const wrong = name ? checkQuote(content, name, folder, verdicts) : checkUnnamed(language);
    return wrong ? [`the block at line ${(map?.[0] ?? 0) + 1} ${wrong}`] : [];
  });
}

function checkUnnamed(language: string): string | undefined {
  if (!CODE_LANGUAGE.test(language)) return undefined;
  return `names no file. Put the file's path, or "sketch", after "${language}"`;
}

function checkQuote(
  quote: string,
  name: string,
  folder: Pick<Folder, 'read'>,
  verdicts: Map<string, Verdict>,
): string | undefined {
  if (name === 'sketch') return undefined;
  const verdict = verdicts.get(name);
  if (verdict) {
    const said = wordsOf(verdict);
    const stray = toLines(quote).find((line) => !said.includes(line));
    return stray && `quotes "${stray}", which is not in the failure of ${name}`;
  }
  const file = name.includes('.') ? folder.read(name) : undefined;
  if (!file) return `names ${name}, which is neither a file nor a phase`;
  return isExcerpt(quote, decode(file)) ? undefined : `does not match ${name}`;
}

function wordsOf({ tests, problems }: Verdict): string {
  const failed = tests.filter(({ status }) => status === 'failed');
  const texts = [
    ...failed.flatMap(({ name, message }) => [name, message]),
    ...problems.map(({ code, message }) => `${code}: ${message}`),
  ];
  return toLines(texts.join('\n')).join('\n');
}

/** Whether the pieces between the gaps stand in the file as whole lines, in that order. */
function isExcerpt(quote: string, file: string): boolean {
  const text = `\n${toLines(file).join('\n')}\n`;
  let position = 0;
  return toLines(quote)
    .join('\n')
    .split(GAP)
    .map((piece) => piece.trim())
    .filter(Boolean)
    .every((piece) => {
      const start = text.indexOf(`\n${piece}\n`, position);
      position = start + piece.length + 1;
      return start !== -1;
    });
}

function toLines(text: string): string[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}
