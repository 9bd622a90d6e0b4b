import { spawn, spawnSync, type ChildProcess, type StdioOptions } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  existsSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { fizzbuzzRange } from '../../../src/fizzbuzz';

const ROOT = join(__dirname, '../../..');
const BIN = join(ROOT, 'bin/fizzbuzz.js');
const ENDLESS = ['--end', String(Number.MAX_SAFE_INTEGER)];
const LONG = ['--end', '300000', '--fizz', 'Fizz', '--buzz', 'Buzz'];
const LONG_OUTPUT = [...fizzbuzzRange(1, 300_000)].join('\n') + '\n';

const testOnPosix = process.platform === 'win32' ? test.skip : test;
const testWithFullDisk = existsSync('/dev/full') ? test : test.skip;

let folder: string;
let child: ChildProcess | undefined;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'fizzbuzz-'));
});

afterEach(() => {
  child?.kill('SIGKILL');
  rmSync(folder, { recursive: true });
});

function run(...args: string[]) {
  return spawnSync(process.execPath, [BIN, ...args], { encoding: 'utf8' });
}

/** Starts the command with its output going to a file, or else to a pipe. */
function start(args: string[], file?: string) {
  const output = file ? openSync(file, 'w') : 'pipe';
  const stdio: StdioOptions = ['ignore', output, 'pipe'];
  child = spawn(process.execPath, [BIN, ...args], { stdio });
  if (output !== 'pipe') closeSync(output);
  const ending = Promise.all([once(child, 'exit'), text(child.stderr!)]).then(
    ([[status], stderr]) => ({ status, stderr }),
  );
  return { stdout: child.stdout!, pressCtrlC: () => child?.kill('SIGINT'), ending };
}

test.each([
  ['--start 3 --end 8', 'fizz\n4\nbuzz\nfizz\n7\n'],
  ['--start 14 --fizz cats --buzz bacon', '14\ncatsbacon\n'],
  ['--start 20 --end 22 --rule 7=whizz', 'buzz\nfizzwhizz\n'],
  ['--start 5 --end 0 --step -2 --separator ,', 'buzz,fizz,1\n'],
  ['--end 6 --separator= --fizz= --buzz 🐝', '124🐝\n'],
])('fizzbuzz %s', (line, stdout) => {
  expect(run(...line.split(' '))).toMatchObject({ status: 0, stdout, stderr: '' });
});

test('--version prints the version of the package', () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

  expect(run('--version')).toMatchObject({ status: 0, stdout: `${version}\n`, stderr: '' });
});

test('a mistake gets its cause and the usage on standard error, and exit 2', () => {
  expect(run('--start', '-1')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^fizzbuzz: --start must be .* -1\nUsage: fizzbuzz /),
  });
});

test('a pipe gets every byte, though it holds only a few at a time', async () => {
  const { stdout, ending } = start(LONG);

  expect((await text(stdout)) === LONG_OUTPUT).toBe(true);
  expect(await ending).toEqual({ status: 0, stderr: '' });
});

test('a file gets every byte', async () => {
  const file = join(folder, 'out.txt');

  expect(await start(LONG, file).ending).toEqual({ status: 0, stderr: '' });
  expect(readFileSync(file, 'utf8') === LONG_OUTPUT).toBe(true);
});

test('ends quietly when the reader leaves, as `head` does', async () => {
  const { stdout, ending } = start(ENDLESS);
  await once(stdout, 'data');

  stdout.destroy();

  expect(await ending).toEqual({ status: 0, stderr: '' });
});

test('ends quietly when nobody reads the help', async () => {
  const { stdout, ending } = start(['--help']);

  stdout.destroy();

  expect(await ending).toEqual({ status: 0, stderr: '' });
});

testWithFullDisk.each(['--end=16', '--help'])('a full disk is an error for %s', async (option) => {
  expect(await start([option], '/dev/full').ending).toEqual({
    status: 1,
    stderr: expect.stringMatching(/^fizzbuzz: cannot write the output: .*no space left.*\n$/),
  });
});

testOnPosix('a file that takes only part of the last write is an error', () => {
  const script = 'ulimit -f 1 && exec "$@" > out.txt';
  const command = [process.execPath, BIN, '--start=3', '--end=4', '--fizz', 'z'.repeat(5000)];

  const result = spawnSync('sh', ['-c', script, 'sh', ...command], {
    cwd: folder,
    encoding: 'utf8',
  });

  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('file too large') });
});

testOnPosix.each([
  ['keeps up', 'data'],
  ['has stalled', 'readable'],
])('Ctrl-C stops it when the reader %s', async (_, event) => {
  const { stdout, pressCtrlC, ending } = start(ENDLESS);
  // Listening for "data" drains the pipe; listening for "readable" leaves it to fill up.
  await new Promise((resolve) => stdout.on(event, resolve));

  pressCtrlC();

  expect(await ending).toEqual({ status: 130, stderr: '' });
  stdout.destroy();
});

testOnPosix('Ctrl-C stops it while it writes to a file', async () => {
  const file = join(folder, 'out.txt');
  // Not endless: if Ctrl-C were ignored, this test would fill the disk.
  const { pressCtrlC, ending } = start(['--end', '200000000'], file);
  while (statSync(file).size === 0) await setTimeout(1);

  pressCtrlC();

  expect(await ending).toEqual({ status: 130, stderr: '' });
});
