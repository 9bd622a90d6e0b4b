import { realpathSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { KataRunner } from '../../core/kata/kata-runner';
import { toReview } from '../../core/review/rhythm';
import { type History, linesChanged, type Run } from '../../core/review/run';
import { unlessMissing } from '../../node/disk';
import { findWorkTree } from '../../node/git/repository';
import { findKata } from '../../node/kata/catalogue';
import { letSignalsIn } from '../../node/processes';
import { recall } from '../../node/review/recall';
import { listCommits, replay } from '../../node/review/replay';
import { isWorkspace, DiskWorkspace } from '../../node/workspace/workspace';
import { readStyles } from '../../workshop/assets';
import { workspaceOr } from '../choose-workspace';
import type { ExitCode, Options } from '../options';
import { plain, progress, report } from '../print/output';
import { describeReview } from '../print/review';
import { withRunner } from '../with-runner';

interface ReviewOptions extends Options {
  html?: string;
  range?: string;
}

export async function run(options: ReviewOptions, typed?: string): Promise<ExitCode> {
  const dir =
    typed === undefined
      ? workspaceOr(options, () => findWorkTree(process.cwd()))
      : (unlessMissing(() => realpathSync.native(typed)) ?? resolve(typed));
  const review = toReview(
    isWorkspace(dir) ? await fromWorkspace(dir, options) : await fromRepository(dir, options),
  );
  await letSignalsIn();
  if (options.html !== undefined) {
    const { reviewPage } = await import('../../html/review-page.js');
    const css = readStyles('base.css', 'review.css');
    writeFileSync(options.html, reviewPage(basename(dir), review, css));
  }
  const written = options.html === undefined ? [] : ['', `Wrote ${plain(options.html)}.`];
  report(options, { ...review, runs: review.runs.map(toJson) }, () => [
    ...describeReview(review),
    ...written,
  ]);
  return 0;
}

function fromWorkspace(dir: string, { range }: ReviewOptions): Promise<History> {
  const workspace = new DiskWorkspace(dir);
  return workspace.locked(async () => {
    await workspace.load();
    return recall(workspace.journal, range);
  });
}

function fromRepository(dir: string, { range, kata, timeout }: ReviewOptions): Promise<History> {
  const commits = listCommits({ dir }, range);
  return withRunner(async (warm) => {
    const runner = new KataRunner(warm, kata === undefined ? undefined : findKata(kata), timeout);
    const history = await replay({ dir }, commits, runner, (done) =>
      progress(`Running commit ${done + 1} of ${commits.length}`),
    );
    progress('');
    return history;
  });
}

function toJson(run: Run): object {
  const { commit, light, time, subject, trouble, tests, changes } = run;
  return {
    commit,
    light,
    time,
    subject,
    trouble,
    tests,
    files: changes.map(({ file }) => file),
    lines: linesChanged(run),
  };
}
