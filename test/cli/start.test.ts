import { kata } from '../support/commands';
import { folder } from '../support/folders';

const dir = folder();
const start = (env) => kata(['start'], dir, env).stdout.replace(/\s+/g, ' ');

it('says why there is no watch without a terminal', () => {
  const output = start({ MSYSTEM: '' });
  expect(output).toContain('The watch needs a terminal');
  expect(output).not.toContain('winpty');
});

it('names a way to get a terminal in Git Bash', () => {
  expect(start({ MSYSTEM: 'MINGW64' })).toContain('`winpty npx.cmd kata start`');
});
