// The commands that run every phase, against plain Jest started once for each.
import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { git, initRepository } from '../dist/history/git.js';
import { toTree, writeCommits } from '../dist/history/write-commits.js';
import { findKata } from '../dist/workbook/catalogue.js';
import { phaseFiles } from '../dist/workbook/changes.js';
import { JEST, jestProject, KATA, median, newFolder, runNode, STEP_7 } from './support.mjs';

const ROUNDS = 3;

export function measure() {
  const phases = findKata().steps.flatMap((step) => step.phases);
  const [short, long] = [1, 10].map((times) => historyOf(phases, times));
  const project = jestProject(STEP_7);
  const [verify, review] = [[], []];
  let jest = 0;
  for (let round = 0; round < ROUNDS; round++) {
    verify.push(runNode([KATA, 'verify', 'fizzbuzz'], project, /every rule holds/).ms);
    review.push(runNode([KATA, 'review', short], project, /test-first/).ms);
    for (const phase of phases.filter((_, index) => index % ROUNDS === round))
      jest += plainJest(project, phase);
  }
  const longReview = runNode([KATA, 'review', long], project, /test-first/).ms;

  const against = { peer: '`jest` once a phase', theirs: jest / 1000, unit: 's', limit: 0.15 };
  return [
    { work: '`kata verify fizzbuzz`', ours: median(verify) / 1000, ...against },
    {
      work: `\`kata review\` of ${phases.length} commits`,
      ours: median(review) / 1000,
      ...against,
    },
    {
      work: `\`kata review\` of ${10 * phases.length}, a commit`,
      peer: `of ${phases.length}, a commit`,
      ours: longReview / phases.length / 10,
      theirs: median(review) / phases.length,
      unit: 'ms',
      limit: 1.3,
    },
  ];
}

/** In one folder throughout, so that Jest keeps whatever its cache can give it. */
function plainJest(project, phase) {
  for (const side of ['src', 'test']) rmSync(join(project, side), { recursive: true, force: true });
  for (const side of readdirSync(phase.dir))
    cpSync(join(phase.dir, side), join(project, side), { recursive: true });
  return runNode([JEST], project, /Tests:/).ms;
}

function historyOf(phases, times) {
  const repository = { dir: newFolder() };
  initRepository(repository, 'main');
  const commits = Array.from({ length: times * phases.length }, (_, n) => {
    const files = [...phaseFiles(phases[n % phases.length])];
    const edited = files.map(([path, bytes]) => [
      path,
      Buffer.from(`${bytes}// ${Math.floor(n / phases.length)}\n`),
    ]);
    return { message: `Change ${n}`, tree: toTree(new Map(edited)), time: n * 60 };
  });
  git(repository, ['update-ref', 'HEAD', writeCommits(repository, commits).at(-1)]);
  return repository.dir;
}
