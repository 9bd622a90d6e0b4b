import { join } from 'node:path';
import { kata, kataJson } from '../../support/commands';
import { folder, write } from '../../support/folders';

it('says whose turn it is after each check, and lists the turns in the review', () => {
  const top = folder();
  const flags = ['--free', '--with', 'ping-pong', '--people', 'Zoë, Bo', '--swap', '4'];
  expect(kataJson(['start', ...flags], top).turn).toEqual({
    people: ['Zoë', 'Bo'],
    driver: 'Zoë',
    next: 'Bo',
    seconds: 240,
  });
  write(join(top, 'workspace'), {
    'test/one.test.ts': "import { one } from '../src/one'; it('is 1', () => expect(one).toBe(1));",
    'src/one.ts': 'export const one: number = 0;',
  });
  expect(kata(['check'], top).stdout).toMatch(/Turn +Bo has the keyboard\. Zoë is next\./);
  expect(kata(['review'], top).stdout).toMatch(/Turns\n +run 1 +Zoë/);
  expect(kata(['start', '--people', 'Zoë'], top).stderr).toContain('turns are for 2 to 8 people');
  const alone = ['--with', 'none', '--people', 'none', '--swap', '0'];
  expect(kataJson(['start', ...alone], top).turn).toBeUndefined();
});
