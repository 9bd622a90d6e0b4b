import { diffFiles } from '../../src/common/diff';
import { textFiles } from '../../src/common/files';
import { outlineFiles } from '../../src/review/outline';
import type { Run } from '../../src/review/run';

/** Its light, the files that it writes, and anything else about the run, such as how many tests ran. */
export type Save = [light: Run['light'], files: Record<string, string>, more?: Partial<Run>];

/** A run for each save, ten seconds apart. Unless told otherwise, each `it(` is a test that ran. */
export function runsOf(saves: Save[]): Run[] {
  let texts: Record<string, string> = {};
  return saves.map(([light, files, more], index) => {
    const before = textFiles(texts);
    texts = { ...texts, ...files };
    const after = textFiles(texts);
    const ran = (call: string): number =>
      light === 'amber' ? 0 : Object.values(texts).join().split(call).length - 1;
    return {
      commit: `c${index}`,
      time: index * 10,
      subject: '',
      light,
      tests: ran('it('),
      assertions: ran('expect('),
      skipped: ran('it.skip('),
      changes: diffFiles(before, after),
      edit: { before: outlineFiles(before), after: outlineFiles(after) },
      ...more,
    };
  });
}

/** Each word is a light and its second, such as `red@30`. Every run changes a test. */
export function timedRuns(history: string): Run[] {
  return runsOf(
    history.split(' ').map((word, index): Save => {
      const [light, time] = word.split('@');
      const test = `it('is', () => expect(a).toBe(${index}));`;
      return [light as Run['light'], { 'a.test.ts': test }, { time: Number(time) }];
    }),
  );
}
