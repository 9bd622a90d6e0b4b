import { diffFiles } from '../../common/diff';
import { filterFiles, textFiles } from '../../common/files';
import type { Mutation } from '../../runner/mutants';
import type { Side } from '../../runner/project';
import { count } from '../../common/text';
import { describeDiff } from './diff';
import { paint } from './output';

export function describeMutation({ killed, survived }: Mutation, source: Side): string[] {
  const total = killed.length + survived.length;
  if (total === 0) return ['There is nothing in the source to mutate.'];
  const diffs = survived.flatMap(({ file, line, text }) => {
    const before = filterFiles(source.files, (path) => path === file);
    const lines = diffFiles(before, textFiles({ [file]: text }), 0).flatMap((diff) =>
      diff.lines.slice(1),
    );
    return [...describeDiff([{ file: `${file}:${line} survived`, lines }]), ''];
  });
  const summary = `The tests caught ${killed.length} of ${count(total, 'mutant')}.`;
  if (survived.length === 0) return [paint.green(summary)];
  return [
    ...diffs,
    paint.yellow(summary),
    'For each survivor, write a test that it would fail, or find why none can.',
  ];
}
