import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, onPosix, startKata } from '../support/commands';
import { folder } from '../support/folders';

onPosix.each([
  ['SIGKILL', null],
  ['SIGINT', 130],
])('leaves no process or folder after %s', async (signal: NodeJS.Signals, code) => {
  const temp = folder();
  const spin = `require('child_process').spawn(process.execPath, ['-e', 'setInterval(() => {}, 99)', __dirname]); while (true);`;
  const command = startKata(['test', folder({ 'a.test.js': spin }), '--timeout', '600'], temp, {
    TMPDIR: temp,
  });
  const processes = () =>
    execFileSync('ps', ['-Aww', '-o', 'args'], { encoding: 'utf8' })
      .split('\n')
      .filter((line) => line.includes(join(temp, '..')));
  await eventually(() => expect(processes().join()).toContain('setInterval'));
  command.child.kill(signal);
  expect(await command.ended).toBe(code);
  await eventually(() => expect([...processes(), ...readdirSync(temp)]).toEqual([]));
});
