import { join } from 'node:path';
import { textAt } from '../../common/files';
import type { Side } from '../../runner/project';
import { shortPath } from '../../node/disk';
import type { Coverage, FileGaps, Share } from '../../runner/node/measure/coverage';
import { paint, plain } from './output';

export function describeCoverage({ lines, branches, files }: Coverage, source: Side): string[] {
  return [
    ...files.flatMap((gaps) => describeGaps(gaps, source)),
    '',
    `Coverage: lines ${share(lines)}, branches ${share(branches)}`,
  ];
}

function share({ covered, total }: Share): string {
  return `${total === 0 ? 100 : Math.floor((100 * covered) / total)}% (${covered} of ${total})`;
}

function describeGaps(
  { file, uncoveredLines, uncoveredBranches }: FileGaps,
  source: Side,
): string[] {
  const notesAt = (line: number): string[] =>
    uncoveredLines.includes(line)
      ? ['never run']
      : uncoveredBranches.filter((gap) => gap.line === line).map(({ branch }) => branch);
  const code = textAt(source.files, file).trimEnd().split('\n');
  const shown = code.flatMap((text, index) => {
    const line = index + 1;
    const row = `${String(line).padStart(4)} | ${plain(text)}`;
    if (notesAt(line).length > 0) return [`${paint.red(`>${row}`)}  ← ${notesAt(line).join('; ')}`];
    return notesAt(line - 1).length + notesAt(line + 1).length > 0 ? [paint.dim(` ${row}`)] : [];
  });
  return shown.length === 0
    ? []
    : ['', paint.bold(plain(shortPath(join(source.dir, file)))), ...shown];
}
