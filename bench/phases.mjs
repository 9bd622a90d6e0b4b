// The commands that run every phase, against plain Jest started once for each.
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { JEST, jestProject, KATA, median, newFolder, root, runNode, STEP_7 } from './support.mjs';

const ROUNDS = 3;
const GIT_SETTINGS = [
  'user.name=Bench',
  'user.email=bench@example.invalid',
  'commit.gpgsign=false',
].flatMap((it) => ['-c', it]);

export function measure() {
  const phases = foldersIn(join(root, 'steps'))
    .flatMap(foldersIn)
    .filter((dir) => /^\d+-/.test(basename(dir)));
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

function foldersIn(dir) {
  const folders = readdirSync(dir, { withFileTypes: true }).filter((it) => it.isDirectory());
  return folders.map(({ name }) => join(dir, name)).sort();
}

function copyPhase(phase, dir) {
  for (const side of ['src', 'test']) rmSync(join(dir, side), { recursive: true, force: true });
  cpSync(phase, dir, { recursive: true });
}

/** In one folder throughout, so that Jest keeps whatever its cache can give it. */
function plainJest(project, phase) {
  copyPhase(phase, project);
  return runNode([JEST], project, /Tests:/).ms;
}

/** A commit for each phase, some number of times over. A comment makes each lap's files new. */
function historyOf(phases, times) {
  const dir = newFolder();
  const git = (...args) => execFileSync('git', [...GIT_SETTINGS, ...args], { cwd: dir });
  git('init', '--quiet');
  for (let n = 0; n < times * phases.length; n++) {
    const phase = phases[n % phases.length];
    copyPhase(phase, dir);
    for (const file of readdirSync(phase, { recursive: true }).filter((it) => it.endsWith('.ts')))
      appendFileSync(join(dir, file), `// ${Math.floor(n / phases.length)}\n`);
    git('add', '--all');
    git(
      'commit',
      '--allow-empty',
      `--message=Change ${n}`,
      `--date=${1_700_000_000 + n * 60} +0000`,
    );
  }
  return dir;
}
