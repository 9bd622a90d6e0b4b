// Characters that come with text pasted from a page or a document, and that look like plain ones.
const NAMES: [RegExp, string, string][] = [
  [/[‘’]/, 'a curly quote', "a straight one (')"],
  [/[“”]/, 'a curly double quote', 'a straight one (")'],
  [/[\u00a0\u202f\u2007]/, 'a no-break space', 'an ordinary space'],
  [/[\u200b\u200c\u2060\ufeff\u00ad]/, 'an invisible character', 'nothing'],
  [/[–—−]/, 'a long dash', 'a hyphen (-)'],
];

/** Names the first in some lines of a file. `firstLine` is the number of the first of them. */
export function oddCharacterIn(lines: string[], firstLine: number): string | undefined {
  for (const [index, text] of lines.entries()) {
    for (const [pattern, name, plain] of NAMES) {
      const at = text.search(pattern);
      if (at < 0) continue;
      const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, '0');
      return `Line ${firstLine + index} has ${name} (U+${code}) at column ${at + 1}. Delete it, and type ${plain} in its place.`;
    }
  }
  return undefined;
}
