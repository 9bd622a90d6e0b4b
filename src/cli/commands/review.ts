import { realpathSync, writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { KataError } from '../../common/errors';
import { KataRunner } from '../../kata/kata-runner';
import { toReview } from '../../review/rhythm';
import type { RunHistory } from '../../review/run';
import { shortPath, unlessMissing } from '../../node/disk';
import { findWorkTree } from '../../git/node/repository';
import { findKata } from '../../kata/node/catalogue';
import { letSignalsIn } from '../../node/processes';
import { listCommits, replay } from '../../review/node/replay';
import { isAdopted } from '../../workspace/node/adopt';
import { hasOwnRepository } from '../../workspace/node/own-repository';
import { reviewWorkspace } from '../../review/node/review-workspace';
import { isSetUp, isWorkspace } from '../../workspace/node/workspace';
import { readStyles } from '../../book/node/assets';
import { readDebrief } from '../../room/node/debrief/debrief';
import { isRoom } from '../../room/node/debrief/read-log';
import { workspaceOr } from '../choose-workspace';
import type { Options } from '../options';
import { type ExitCode, plain, progress, report } from '../../ui/terminal/output';
import { debriefJson, describeDebrief } from '../../ui/terminal/debrief';
import { describeReview } from '../../ui/terminal/review';
import { reviewJson } from '../../ui/terminal/review-json';
import { count } from '../../common/text';
import { tell } from '../../ui/terminal/tell';
import { withRunner } from '../with-runner';

interface ReviewOptions extends Options {
  html?: string;
  range?: string;
  hideNames?: boolean;
  without?: number[];
}

/** What there is to say of a folder, in each of the three forms. */
interface Forms {
  json: object;
  describe(): string[];
  page(): Promise<string>;
}

/** A range that names no branch, and so can be one of a workspace's saves. */
const OF_SAVES = /^(HEAD|[\da-f]{7,40}\b|[~^]\d*|\.)*$/;

export async function run(options: ReviewOptions, typed?: string): Promise<ExitCode> {
  const dir =
    typed === undefined
      ? workspaceOr(options, () => (isRoom('.') ? '.' : findWorkTree(process.cwd())))
      : (unlessMissing(() => realpathSync.native(typed)) ?? resolve(typed));
  const isOfRoom = isRoom(dir) && !isWorkspace(dir);
  const forms = await (isOfRoom ? reviewRoom(dir, options) : reviewHistory(dir, options));
  await letSignalsIn();
  if (options.html !== undefined) writeFileSync(options.html, await forms.page());
  const written = options.html === undefined ? [] : ['', `Wrote ${plain(options.html)}.`];
  report(options, forms.json, () => [...forms.describe(), ...written]);
  return 0;
}

async function reviewRoom(
  dir: string,
  { range, hideNames, without }: ReviewOptions,
): Promise<Forms> {
  if (range !== undefined)
    throw new KataError('a room has no commits for --range to pick.', 'Leave --range out.');
  progress("Reading the room's log");
  const debrief = await readDebrief(dir, { hideNames, without }).finally(() => progress(''));
  return {
    json: debriefJson(debrief),
    describe: () => describeDebrief(debrief),
    page: async () => (await import('../../room/node/debrief/page.js')).debriefPage(debrief),
  };
}

async function reviewHistory(dir: string, options: ReviewOptions): Promise<Forms> {
  const flag = options.hideNames ? '--hide-names' : options.without && '--without';
  if (flag) {
    throw new KataError(
      `${flag} is for a room, and ${shortPath(dir)} holds no room.jsonl.`,
      `Name the room's folder, such as .kata-room, or leave ${flag} out.`,
    );
  }
  // A fresh clone of a workspace has commits, and no history of its own yet.
  const hasHistory = hasOwnRepository(dir) ? isSetUp(dir) : isWorkspace(dir);
  const isOfBranch = isAdopted(dir) && !OF_SAVES.test(options.range ?? '');
  const review =
    hasHistory && !isOfBranch
      ? await reviewWorkspace(dir, options.range)
      : toReview(await fromRepository(basename(dir) === '.git' ? dirname(dir) : dir, options));
  const page = async (): Promise<string> => {
    const { reviewPage } = await import('../../review/views/page.js');
    return reviewPage(basename(dir), review, readStyles('base.css', 'review.css'));
  };
  return { json: reviewJson(review), describe: () => describeReview(review), page };
}

function fromRepository(dir: string, { range, kata, timeout }: ReviewOptions): Promise<RunHistory> {
  const commits = listCommits({ dir }, range);
  tell(
    `this runs the tests of ${count(commits.length, 'commit')} of ${shortPath(dir)}, with your rights. Review only code that you trust.`,
  );
  return withRunner(async (warm) => {
    const runner = new KataRunner(warm, kata === undefined ? undefined : findKata(kata), timeout);
    const history = await replay({ dir }, commits, runner, (done) =>
      progress(`Running commit ${done + 1} of ${commits.length}`),
    );
    progress('');
    return history;
  });
}
