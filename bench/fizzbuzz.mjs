import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median } from './support.mjs';

const BIN = fileURLToPath(new URL('../bin/fizzbuzz.js', import.meta.url));
const C_SOURCE = fileURLToPath(new URL('fizzbuzz.c', import.meta.url));
const END = 100_000_000;
const RUNS = 3;

// Loaded ahead of the command, to report its peak memory in kilobytes if it succeeds.
const REPORT_MEMORY = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from 'node:fs';
  process.on('exit', (code) => code === 0 && writeSync(2, String(process.resourceUsage().maxRSS)));
`)}`;

export async function measure() {
  const folder = mkdtempSync(join(tmpdir(), 'fizzbuzz-bench-'));
  try {
    const peer = compilePeer(folder);
    const rounds = Array.from({ length: RUNS }, () => runRound(peer));
    const medianOf = (key) => median(rounds.map((round) => round[key]));
    return [
      {
        work: `fizzbuzz --end ${END}, through a pipe`,
        peer: 'C with printf, -O2',
        ours: medianOf('ourSeconds'),
        theirs: medianOf('theirSeconds'),
        unit: 's',
        limit: 1 / 3,
      },
      describeMemory(END, medianOf('megabytes')),
      describeMemory(END * 10, medianOf('tenfoldMegabytes')),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function compilePeer(folder) {
  const compiler = process.env.CC || 'cc';
  const program = join(folder, 'fizzbuzz');
  const { error, status, stderr } = spawnSync(compiler, ['-O2', C_SOURCE, '-o', program]);
  if (error) {
    throw new Error(`no C compiler: cannot run "${compiler}". Install one, or name it in CC.`);
  }
  if (status !== 0) throw new Error(`the C compiler "${compiler}" failed:\n${stderr}`);
  return program;
}

function runRound(peer) {
  const ours = runCommand(END);
  const theirs = runThroughPipe([peer, String(END)]);
  if (ours.bytes !== theirs.bytes) {
    throw new Error(`expected the ${theirs.bytes} bytes that C printed, but got ${ours.bytes}`);
  }
  return {
    ourSeconds: ours.seconds,
    theirSeconds: theirs.seconds,
    megabytes: ours.megabytes,
    tenfoldMegabytes: runCommand(END * 10).megabytes,
  };
}

function runCommand(end) {
  const run = runThroughPipe([process.execPath, '--import', REPORT_MEMORY, BIN, `--end=${end}`]);
  if (!/^\d+$/.test(run.stderr)) throw new Error(`fizzbuzz --end ${end} failed:\n${run.stderr}`);
  return { ...run, megabytes: (Number(run.stderr) * 1024) / 1e6 };
}

// A shell makes a true pipe, as a user would have. Node's own "pipe" is a pair of sockets.
function runThroughPipe(command) {
  const started = performance.now();
  const run = spawnSync('sh', ['-c', '"$@" | wc -c', 'sh', ...command], { encoding: 'utf8' });
  const seconds = (performance.now() - started) / 1000;
  if (run.error) throw new Error(`cannot run "sh" to make a pipe: ${run.error.message}`);
  return { seconds, bytes: Number(run.stdout), stderr: run.stderr };
}

function describeMemory(end, ours) {
  const work = `fizzbuzz --end ${end}, peak memory`;
  return { work, peer: 'limit', ours, theirs: 150, unit: 'MB', limit: 1 };
}
