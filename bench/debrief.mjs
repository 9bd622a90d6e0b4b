// The debrief of a large room, beside that of the release that first had one.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { interleave, KATA, newFolder, peer, root, runNode } from './support.mjs';

const [PAIRS, RUNS] = [60, 200];
const RELEASE = 'ec2f52b';
const [SOURCE, TESTS] = ['src/fizz-buzz.ts', 'test/fizz-buzz.test.ts'];

export function measure() {
  const dir = newFolder();
  writeFileSync(join(dir, 'room.jsonl'), roomLog());
  const debrief = (kata) => () =>
    runNode([kata, 'review', '.', '--html', 'debrief.html'], dir, /60 pairs, 12000 runs/);
  const [ours, theirs] = interleave(3, [debrief(KATA), debrief(installRelease())]);
  const work = `the debrief of ${PAIRS} pairs with ${RUNS} runs each`;
  return [{ work, peer: `the workbook at ${RELEASE}`, ours, theirs, unit: 'ms', limit: 0.25 }];
}

function installRelease() {
  const dir = peer('.release');
  if (!existsSync(join(dir, 'dist'))) {
    execFileSync('git', ['clone', '--quiet', '--no-checkout', root, dir]);
    execFileSync('git', ['checkout', '--quiet', RELEASE], { cwd: dir });
    execFileSync('npm', ['ci'], { cwd: dir, stdio: ['ignore', 2, 2] });
  }
  return join(dir, 'bin/kata.js');
}

export function roomLog() {
  const phases = readPhases();
  const records = [{ type: 'room', format: 1, port: 7357, code: 'k7mq2xwp', secret: 'teacher' }];
  for (let run = -1; run < RUNS; run++) {
    for (let seat = 1; seat <= PAIRS; seat++) {
      const time = Date.UTC(2026, 0, 5, 9) + (run * 35 + seat) * 1000;
      if (run === -1)
        records.push({ type: 'join', seat, time, name: `Pair ${seat}`, secret: `s${seat}x` });
      records.push({ type: 'event', seat, time, event: eventOf(seat, run, time, phases) });
    }
  }
  return records.map((record) => `${JSON.stringify(record)}\n`).join('');
}

/** Each pair goes through FizzBuzz with names of its own. Every run has a new text in the file in hand. */
function eventOf(seat, run, time, phases) {
  const idOf = (number) => createHash('sha1').update(`${seat} ${number}`).digest('hex');
  const place = {
    id: idOf(run),
    age: 0,
    time: time / 1000,
    kata: 'fizzbuzz',
    finished: false,
    advice: [],
  };
  if (run === -1)
    return { ...place, step: 1, phase: 'red', event: 'start', light: null, files: [] };
  const { step, phase, texts } = phases[Math.floor((run * phases.length) / RUNS)];
  const inHand = phase === 'red' ? TESTS : SOURCE;
  const files = Object.entries(texts).map(([path, text]) => ({
    path,
    text:
      text.replaceAll('generate', `answers${seat}`) +
      (path === inHand ? `const tried = ${run};\n` : ''),
  }));
  const light = run % 5 === 1 ? 'amber' : phase === 'red' ? 'red' : 'green';
  const failure = {
    test: 'says Fizz',
    message: 'Expected: "Fizz"\nReceived: "3"',
    file: TESTS,
    line: 5,
  };
  const shown = {
    summary: '1 failed',
    due: 'Make it pass',
    goals: [],
    ...(light !== 'green' && { failure }),
  };
  const counts = { light, tests: step, assertions: step, skipped: 0 };
  return {
    ...place,
    parent: idOf(run - 1),
    step,
    phase,
    event: 'check',
    light,
    run: counts,
    shown,
    files,
  };
}

function readPhases() {
  const foldersIn = (dir) => readdirSync(dir).filter((name) => /^\d+-/.test(name));
  return foldersIn(join(root, 'steps')).flatMap((step) =>
    foldersIn(join(root, 'steps', step)).map((phase) => {
      const at = (path) => join(root, 'steps', step, phase, path);
      const paths = [SOURCE, TESTS].filter((path) => existsSync(at(path)));
      const texts = Object.fromEntries(paths.map((path) => [path, readFileSync(at(path), 'utf8')]));
      return { step: parseInt(step), phase: phase.split('-')[1], texts };
    }),
  );
}
