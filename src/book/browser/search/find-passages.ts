import type { Passage } from '../../passage';

export interface Result {
  passage: Passage;
  /** The text before the first word that was found, that word, and the text after it. */
  excerpt?: [string, string, string];
}

const AROUND = { before: 50, after: 110 };
const QUOTATION_MARK = /["`´‘’‚“”„«»‹›ʼ]/g;
/** The one in "don't" has a letter on each side, and is part of the word. */
const MARK_AROUND_WORDS = /\B'|'\B/g;

/** The passages that hold every word, best first. Case, accents and quotes make no difference. */
export function findPassages(passages: Passage[], query: string): Result[] {
  const words = simplify(query).replace(MARK_AROUND_WORDS, ' ').split(/\s+/).filter(Boolean);
  return passages
    .map((passage) => ({ passage, score: scoreOf(passage, words) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => Number(a.passage.isAnswer) - Number(b.passage.isAnswer) || b.score - a.score)
    .map(({ passage }) => ({
      passage,
      excerpt: passage.isAnswer ? undefined : excerptOf(passage.text, words),
    }));
}

function scoreOf({ page, heading, text }: Passage, words: string[]): number {
  const [name, body] = [simplify(heading || page), simplify(text)];
  const whole = `${simplify(page)} ${name} ${body}`;
  if (!words.every((word) => whole.includes(word))) return 0;
  // The page's title narrows a search, but alone it finds only the top of the page.
  const weigh = (part: string): number => (name.includes(part) ? 3 : Number(body.includes(part)));
  const phrases = words.length > 1 ? [words.join(' ')] : [];
  return [...words, ...phrases].reduce((sum, part) => sum + weigh(part), 0);
}

function excerptOf(text: string, words: string[]): [string, string, string] {
  const simple = simplify(text);
  const word = [words.join(' '), ...words].find((it) => simple.includes(it)) ?? '';
  const [start, end] = [simple.indexOf(word), simple.indexOf(word) + word.length];
  const [from, to] = [Math.max(start - AROUND.before, 0), end + AROUND.after];
  const [before, after] = [text.slice(from, start), text.slice(end, to)];
  return [
    from > 0 ? before.replace(/^\S*/, '…') : before,
    text.slice(start, end),
    to < text.length ? after.replace(/\S*$/, '…') : after,
  ];
}

/** Keeps the length, so that a place in the result is the same place in the text. */
function simplify(text: string): string {
  return text
    .replace(/[\u00c0-\u024f]/g, (letter) => letter.normalize('NFD')[0]!)
    .replace(QUOTATION_MARK, "'")
    .toLowerCase();
}
