import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { layOut } from '../../../src/ui/terminal/watch/layout';
import { textFiles } from '../../../src/common/files';
import { writeFiles } from '../../../src/node/disk';
import { bin, eventually } from '../../support/commands';
import {
  ask,
  cards,
  cleanUp,
  type Host,
  kata,
  newFolder,
  readLog,
  start,
  startHost,
  stop,
} from '../../support/room';

afterEach(cleanUp);

function write(dir: string, texts: Record<string, string>): void {
  writeFiles(join(dir, 'workspace'), textFiles(texts));
}

function check(dir: string, expected: number): ReturnType<typeof kata> {
  write(dir, { 'test/sum.test.ts': `it('adds', () => expect(1 + 1).toBe(${expected}));\n` });
  return kata(dir, 'check');
}

/** A command waits only a moment for the host, so on a busy machine it may take another. */
function expectDelivered(host: Host, card: object): Promise<void> {
  return eventually(async () => {
    try {
      expect(await cards(host)).toMatchObject([card]);
    } catch (error) {
      await kata(host.dir, 'check');
      throw error;
    }
  });
}

async function joined(...args: string[]): Promise<Host> {
  const host = await startHost();
  await kata(host.dir, 'join', host.join, '--name', 'Pair 1', ...args);
  return host;
}

describe('kata join', () => {
  it('makes a workspace, says what is sent, and keeps a name as text', async () => {
    const host = await startHost();
    const { code, stdout } = await kata(host.dir, 'join', host.join, '--name', '\x1b[2J<b>Pair\n1');
    expect(code).toBe(0);
    expect(stdout).toContain('"\\u001b[2J<b>Pair 1"');
    expect(stdout).toContain("lights, step, advice and the workspace's files");
    expect(await cards(host)).toMatchObject([{ kata: 'fizzbuzz', step: 1, lights: [] }]);
  });

  it('keeps the seat on joining again, and gives it up on leaving', async () => {
    const host = await joined('--kata=./tiny');
    await kata(host.dir, 'join', host.join.replace('http://', ''), '--name', 'Pair 2');
    expect(await cards(host)).toMatchObject([{ seat: 1, name: 'Pair 2' }]);
    expect((await kata(host.dir, 'join', '--leave')).stdout).toContain('You have left');
    await check(host.dir, 2);
    expect(await cards(host)).toEqual([]);
    expect(readLog(host)).not.toContain('adds');
  });

  it('names the mistake in an address, a code or a name', async () => {
    const host = await startHost();
    const complaint = async (...args: string[]) => (await kata(host.dir, 'join', ...args)).stderr;
    expect(await complaint()).toContain('needs the address');
    expect(await complaint(host.coach, '--name=Pair 1')).toContain('not a join address');
    expect(await complaint(host.join, '--name= ')).toContain('--name "Pair 1"');
    expect(await complaint(`${host.join}x`, '--name=Pair 1')).toContain(
      'not the code of this room',
    );
    await stop(host.process);
    expect(await complaint(host.join, '--name=Pair 1')).toContain('no room answers');
    expect(existsSync(join(host.dir, 'workspace/.kata/room.json'))).toBe(false);
  });

  it('sends the present and the kata’s files, and no past, dotfile or link', async () => {
    const host = await startHost();
    await kata(host.dir, 'start', '--free');
    await check(host.dir, 31337.5);
    write(host.dir, { 'src/.env': 'HIDDEN', '../notes.txt': 'OUTSIDE', 'lib/mine.ts': '// MINE' });
    symlinkSync('../../notes.txt', join(host.dir, 'workspace/src/link.txt'));
    await check(host.dir, 2);
    await kata(host.dir, 'join', host.join, '--name', 'Pair 1');
    await check(host.dir, 3);
    await expectDelivered(host, { step: null, lights: ['green', 'red'] });
    expect(readLog(host)).toContain('MINE');
    expect(readLog(host)).not.toMatch(/31337\.5|HIDDEN|\.env|OUTSIDE|notes\.txt/);
  });
});

describe('practice in a room', () => {
  it('delivers once what was done while the host was away', async () => {
    const host = await joined('--kata=./tiny');
    const sessionFile = join(host.dir, 'workspace/.kata/room.json');
    const tieAtJoin = readFileSync(sessionFile);
    await stop(host.process, 'SIGKILL');
    expect(await check(host.dir, 3)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('host is away'),
    });
    await check(host.dir, 2);

    const again = await startHost(host.dir);
    await expectDelivered(again, { lights: ['red', 'green'] });
    // As if the acknowledgement had been lost on its way back.
    writeFileSync(sessionFile, tieAtJoin);
    await kata(host.dir, 'check');
    await expectDelivered(again, { lights: ['red', 'green'] });
  });

  it('finishes a command when the host takes the connection and never answers', async () => {
    const host = await joined('--kata=./tiny');
    await stop(host.process);
    const mute = createServer((socket) => socket.resume());
    await once(mute.listen(Number(new URL(host.join).port), '127.0.0.1'), 'listening');
    const result = await check(host.dir, 2).finally(() => mute.close());
    expect(result).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/GREEN[^]*host is away/i),
    });
  });

  it('goes on after the history has begun again, and past a file too big to send', async () => {
    const host = await joined('--kata=./tiny');
    await check(host.dir, 3);
    await expectDelivered(host, { lights: ['red'] });
    rmSync(join(host.dir, 'workspace/.kata/history'), { recursive: true });
    write(host.dir, { 'test/big.txt': 'x'.repeat(300_000) });
    await check(host.dir, 2);
    await expectDelivered(host, { lights: ['red', 'green'] });
    expect((await ask(`${host.coach}/seats/1`)).body).toMatch(
      /adds[^]*big\.txt is binary or too big/,
    );
  });

  it('shows the teacher the advice that came after the commit', async () => {
    const host = await joined();
    await kata(host.dir, 'goto', '8');
    const file = join(host.dir, 'workspace/test/fizz-buzz.test.ts');
    writeFileSync(
      file,
      readFileSync(file, 'utf8').replaceAll(/expect\(.*;/g, 'expect(1).toBe(1);'),
    );
    write(host.dir, {
      'src/fizz-buzz.ts': readFileSync(
        join(__dirname, '../../../steps/12-multiples-of-fifteen/2-green/src/fizz-buzz.ts'),
        'utf8',
      ),
    });
    const { advice } = JSON.parse((await kata(host.dir, 'check', '--json')).stdout);
    const surveyed = advice.find(({ code }) => ['ahead-of-tests', 'weak-tests'].includes(code));
    await expectDelivered(host, { advice: expect.arrayContaining([surveyed.message]) });
  });

  it('offers the teacher’s step after a command, and moves nobody', async () => {
    const host = await joined('--kata=./tiny');
    await ask(`${host.coach}/call`, { kata: 'tiny', step: 2 });
    await eventually(async () =>
      expect((await check(host.dir, 2)).stdout).toContain(
        'calls everyone to step 02. Run `kata goto 2`',
      ),
    );
    expect(JSON.parse((await kata(host.dir, 'check', '--json')).stdout).step).toBe(1);
    expect((await kata(host.dir, 'goto', '2')).stdout).not.toContain('calls everyone');
  });

  it('follows a room from a watch that was running before the join', async () => {
    const host = await startHost();
    const asTerminal =
      'process.stdin.isTTY = process.stdout.isTTY = true; process.stdin.setRawMode = () => {};';
    writeFileSync(join(host.dir, 'terminal.js'), asTerminal);
    const watch = start(
      host.dir,
      process.execPath,
      '--require=./terminal.js',
      bin,
      'start',
      '--plain',
      '--kata=./tiny',
    );
    let said = '';
    watch.stdout.on('data', (text) => (said += text));
    await eventually(() => expect(said).toContain('step 01'));

    await kata(host.dir, 'join', host.join, '--name', 'Pair 1');
    await ask(`${host.coach}/call`, { kata: 'tiny', step: 2 });
    await ask(`${host.coach}/timer`, { seconds: 3600 });
    write(host.dir, { 'test/sum.test.ts': "it('adds', () => expect(1).toBe(2));" });
    await eventually(async () => expect(await cards(host)).toMatchObject([{ lights: ['red'] }]));
    await eventually(() => expect(said).toContain('Swap the keyboard every 60:00.'));
    await stop(host.process, 'SIGKILL');
    await eventually(() => expect(said).toContain('host is away'));
    expect(said.match(/calls everyone to step 02\. Press g|Swap the keyboard/g)).toHaveLength(2);
  });

  it('says that the tie is damaged, and still checks and leaves', async () => {
    const host = await joined('--kata=./tiny');
    write(host.dir, { '.kata/room.json': '{' });
    expect(await check(host.dir, 2)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('room.json is damaged'),
    });
    await kata(host.dir, 'join', '--leave');
    expect(existsSync(join(host.dir, 'workspace/.kata/room.json'))).toBe(false);
  });

  it('loads none of the room for a workspace that is in none', async () => {
    const dir = newFolder();
    writeFileSync(
      join(dir, 'spy.js'),
      "process.on('exit', () => require('fs').writeFileSync('loaded', process.moduleLoadList.join()));",
    );
    // All is in one bundle, so the room shows by the module of Node that only it uses.
    const loadedBy = async (...args) => {
      await once(start(dir, process.execPath, '--require=./spy.js', bin, ...args), 'exit');
      return readFileSync(join(dir, 'loaded'), 'utf8').split(',');
    };
    expect(await loadedBy('start')).not.toContain('NativeModule http');
    expect(await loadedBy('join', '--leave')).toContain('NativeModule http');
  });

  it('fits the offer and the timer on a screen of 80 by 24, above the keys', async () => {
    const dir = newFolder();
    const report = JSON.parse((await kata(dir, 'start', '--json')).stdout);
    const side = { dir, files: new Map() };
    const view = {
      report,
      project: { tests: side, source: side },
      room: { offer: 'Come\x1b[2J', timer: 'Swap' },
    };
    expect(
      layOut(view as never, 80, 24)
        .slice(19)
        .join('\n'),
    ).toMatch(/Come\\u001b\[2J\n.*Swap\n[^]*quit$/);
  });
});
