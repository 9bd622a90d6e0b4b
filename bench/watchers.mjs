// Real watchers, and the saves that a learner would make for them.
import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  JEST,
  jestProject,
  KATA,
  multiplied,
  newFolder,
  runNode,
  STEP_7,
  VITEST,
} from './support.mjs';

const [SOURCE, TESTS] = ['src/fizz-buzz.ts', 'test/fizz-buzz.test.ts'];
const read = (path) => readFileSync(join(STEP_7, path), 'utf8');
const NEW_TEST = "it('says Buzz for 5', () => expect(answerFor(5)).toBe('Buzz'));";

/** Red and green by turns, in the source and then in the tests. No two saves are the same. */
export function nthSave(n, times) {
  const tests = multiplied(read(TESTS), times);
  const [path, text] = [
    [SOURCE, read(SOURCE).replace("'Fizz'", "'Fuzz'")],
    [SOURCE, read(SOURCE)],
    [TESTS, tests + NEW_TEST],
    [TESTS, tests],
  ][n % 4];
  return {
    path,
    text: `${text}\n// ${n} ${Math.random()}\n`,
    isRed: n % 2 === 0,
    inTests: path === TESTS,
  };
}

/** `kata start`, in a terminal that `script` provides. Its signs are the light, then what is due. */
export function watchWithKata(times) {
  const dir = newFolder();
  runNode([KATA, 'start', '--workspace', '.'], dir);
  runNode([KATA, 'goto', '7'], dir);
  writeFileSync(join(dir, SOURCE), read(SOURCE));
  return startWatcher(dir, nthSave(3, times), 'script', kataInTerminal(), (isRed) =>
    isRed ? [/^RED/m, /Due +(Make it pass|Go back)/] : [/^GREEN/m, /Due +(Tidy|Move on|Carry on)/],
  );
}

/** The arguments for `script`. */
export function kataInTerminal(flags = '') {
  const command = ['sh', '-c', `exec "$BENCH_NODE" "$BENCH_KATA" start --plain ${flags}`];
  return process.platform === 'darwin'
    ? ['-q', '/dev/null', ...command]
    : ['-qfc', command[2], '/dev/null'];
}

export function watchWithVitest(times, phaseDir = STEP_7, first = nthSave(3, times)) {
  const args = [VITEST, '--watch', '--globals'];
  return startWatcher(jestProject(phaseDir), first, process.execPath, args, peerSigns);
}

export function watchWithJest(times) {
  return startWatcher(
    jestProject(STEP_7),
    nthSave(3, times),
    process.execPath,
    [JEST, '--watchAll'],
    peerSigns,
  );
}

export function peerSigns(isRed) {
  return [isRed ? /Tests:? +\d+ failed/ : /Tests:? +\d+ passed/];
}

export async function startWatcher(dir, first, command, args, signs) {
  writeFileSync(join(dir, first.path), first.text);
  const env = { ...process.env, NO_COLOR: '1', BENCH_NODE: process.execPath, BENCH_KATA: KATA };
  const child = spawn(command, args, { cwd: dir, env });
  let onOutput;
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => onOutput(text));

  /** The milliseconds from now until each sign has been printed. */
  const until = (patterns) =>
    new Promise((resolve, reject) => {
      const [start, seen] = [performance.now(), []];
      let output = '';
      const timer = setTimeout(() => reject(new Error(`No ${patterns} in:\n${output}`)), 600_000);
      onOutput = (text) => {
        output += text;
        while (patterns[seen.length]?.test(output)) seen.push(performance.now() - start);
        if (seen.length < patterns.length) return;
        clearTimeout(timer);
        resolve([...seen]);
      };
    });

  await until(signs(false));
  return {
    pid: child.pid,
    stop: () => child.kill(),
    save({ path, text, isRed }) {
      const answer = until(signs(isRed));
      writeFileSync(join(dir, path), text);
      return answer;
    },
  };
}
