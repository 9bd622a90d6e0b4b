// What a page says about other steps, after steps were added, dropped or moved.
import { todo } from './prose';

/** The new name of each old step's folder. A step that was dropped has none. */
export type Renames = ReadonlyMap<string, string | undefined>;

const GONE = `(${todo('that step is gone')})`;
const LINK = /\[([^\]\n]*)\]\(<?(?:\.\.\/|(?:\.\/)?steps\/)(\d[^/)#>]*)[^)\n]*\)/g;
const FOLDER = /(?<=(?<!\.\.\/)\.\.\/|(?<![\w-]\/|\.\.\/)steps\/)\d\d+-[^/\s)#>`"]+/g;
/** Such as "step 03" and "Steps 04, 05 and 08", but not "step 03 of FizzBuzz". */
const MENTION = /(?<!['’]s )\bsteps? \d\d(?:(?:,| and| or| to) \d\d)*\b(?! of )/gi;

export function renumber(text: string, renames: Renames): string {
  const isGone = (name: string): boolean => renames.has(name) && !renames.get(name);
  const newNumber = (number: string): string => {
    const old = [...renames.keys()].find((name) => name.startsWith(`${number}-`));
    return old && isGone(old)
      ? `${number} ${GONE}`
      : (renames.get(old ?? '')?.slice(0, 2) ?? number);
  };
  return text
    .replace(MENTION, (mention) => mention.replace(/\d\d/g, newNumber))
    .replace(LINK, (link, words: string, name: string) => {
      if (!isGone(name)) return link;
      return words.includes(GONE) ? words : `${words} ${GONE}`;
    })
    .replace(FOLDER, (name) => renames.get(name) ?? name);
}
