import { diffFiles } from '../../../common/diff';
import { type Files, textFiles } from '../../../common/files';

/** Its text ends with a newline. An element of a page is such a line. */
interface Line {
  textContent: string;
}

export interface DiffRow<Kind extends Line> {
  tag: 'ins' | 'del' | 'span';
  line: Kind;
}

/** Both versions of a file as one list, in which each line has come, gone or stayed. */
export function compareLines<Kind extends Line>(before: Kind[], after: Kind[]): DiffRow<Kind>[] {
  const [old, now] = [[...before], [...after]];
  return signsOf(before, after).map((sign) => {
    if (sign === '-') return { tag: 'del', line: old.shift()! };
    if (sign === '+') return { tag: 'ins', line: now.shift()! };
    old.shift();
    return { tag: 'span', line: now.shift()! };
  });
}

function signsOf(before: Line[], after: Line[]): string[] {
  // Endless context keeps every line that stayed.
  const [diff] = diffFiles(asFile(before), asFile(after), Infinity);
  if (!diff) return after.map(() => ' ');
  return diff.lines.map((line) => line.charAt(0)).filter((sign) => sign !== '@');
}

function asFile(lines: Line[]): Files {
  return textFiles({ file: lines.map(({ textContent }) => textContent).join('') });
}
