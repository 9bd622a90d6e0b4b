// A pair may type anything into its code, so secrets and names are looked for in all that it sent.
import type { Run } from '../../../review/run';

export type Hide = (text: string) => string;

const JOINING_WORDS = /^(and|the|pair|team|seat)$/i;

export function hidingSecrets(secrets: string[]): Hide {
  const pattern = new RegExp(anyOf(secrets), 'giu');
  return (text) => text.replace(pattern, '[secret]');
}

/** Hides each whole name. A pair's own code also loses the single words of its own names. */
export function hidingNames(all: string[], own: string[]): Hide {
  const words = own
    .flatMap((name) => name.match(/\p{L}{2,}/gu) ?? [])
    .filter((word) => !JOINING_WORDS.test(word));
  // A name such as "1" or "A" tells nothing, and would take the sense out of the code.
  const names = all.filter((name) => /\p{L}.*\p{L}/u.test(name));
  const pattern = new RegExp(`(?<!\\p{L})(${anyOf([...names, ...words])})(?!\\p{L})`, 'giu');
  return (text) => text.replace(pattern, '[name]');
}

export function hideInRun(run: Run, hide: Hide): Run {
  const { subject, trouble, failure, changes, advice } = run;
  return {
    ...run,
    subject: hide(subject),
    trouble: trouble && hide(trouble),
    failure: failure && {
      ...failure,
      test: failure.test && hide(failure.test),
      message: hide(failure.message),
      file: failure.file && hide(failure.file),
    },
    changes: changes.map((it) => ({ ...it, file: hide(it.file), lines: it.lines.map(hide) })),
    advice: advice?.map((it) => ({ ...it, message: hide(it.message) })),
  };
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
