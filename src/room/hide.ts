// A pair may type anything into its code, so secrets and names are looked for in all that it sent.
import type { Failure } from '../runner/failure';

export type Hide = (text: string) => string;

/** The words that join names, and those of the coach, of Jest and of every workspace. */
const ALWAYS_OURS = `and the pair person team seat kata step phase light goal coach red green amber
  src test tests ts js it describe expect expected received const let new return import export from`;

export function wordsIn(text: string): string[] {
  return text.toLowerCase().match(/\p{L}{2,}/gu) ?? [];
}

/**
 * Every whole name in the room, and the single words of a pair's own names. A word that is in the
 * kata's code too, such as "Fizz", tells nothing of a pair, and hiding it would spoil the code.
 */
export function namesToHide(all: string[], own: string[], kataWords: Set<string>): string[] {
  const ours = new Set([...kataWords, ...wordsIn(ALWAYS_OURS)]);
  const isTelling = (name: string): boolean => {
    const words = wordsIn(name);
    return words.length > 1 || words.some((word) => !ours.has(word));
  };
  return [...all, ...own.flatMap(wordsIn)].filter(isTelling);
}

export function hidingNames(names: string[]): Hide {
  const pattern = new RegExp(`(?<!\\p{L})(${anyOf(names)})(?!\\p{L})`, 'giu');
  return (text) => text.replace(pattern, '[name]');
}

export function hidingSecrets(secrets: string[]): Hide {
  const pattern = new RegExp(anyOf(secrets), 'giu');
  return (text) => text.replace(pattern, '[secret]');
}

export function hideInFailure({ test, message, file, ...rest }: Failure, hide: Hide): Failure {
  return { ...rest, test: test && hide(test), message: hide(message), file: file && hide(file) };
}

/** The longest comes first, so that a word does not leave the rest of a name standing. */
function anyOf(texts: string[]): string {
  const escaped = [...new Set(texts)]
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const NOTHING = '(?!)';
  return escaped.join('|') || NOTHING;
}
