import type { FileDiff } from '../../common/diff';
import type { Comparison } from '../../kata/changes';
import { paint, plain } from './output';

const COLOURS: Record<string, (text: string) => string> = {
  '+': paint.green,
  '-': paint.red,
  '@': paint.dim,
};

export function describeDiff(diffs: Pick<FileDiff, 'file' | 'lines'>[]): string[] {
  if (diffs.length === 0) return ['No change.'];
  return diffs.flatMap(({ file, lines }, index) => [
    ...(index > 0 ? [''] : []),
    paint.bold(plain(file)),
    ...lines.map((line) => (COLOURS[line.charAt(0)] ?? String)(plain(line))),
  ]);
}

export function describeComparison({ title, files }: Comparison): string[] {
  return [paint.inverse(`== ${plain(title)} ==`), ...describeDiff(files)];
}
