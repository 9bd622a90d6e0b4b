import { execFileSync } from 'node:child_process';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { workbookRepository } from '../support/clone';
import { environment, git } from '../support/commands';
import { read, root, write } from '../support/folders';
import { smallKata, TWO } from '../support/small-kata';

const dir = workbookRepository();
const SOURCE = `katas/greetings/${TWO}/2-green/src/greet.ts`;

beforeAll(() => {
  cpSync(smallKata(), join(dir, 'katas/greetings'), { recursive: true });
  git(dir, 'add', '--all');
  git(dir, 'commit', '--message=Add a kata');
  symlinkSync(join(root, 'node_modules'), join(dir, 'node_modules'), 'junction');
  execFileSync(process.execPath, ['node_modules/husky/bin.js'], {
    cwd: dir,
    env: environment({ HUSKY: '1' }),
  });
});

afterEach(() => git(dir, 'reset', '--hard'));

function commitChange(files) {
  write(dir, files);
  git(dir, 'add', ...Object.keys(files));
  git(dir, 'commit', '--message=Change');
}

function refusal(files) {
  const head = git(dir, 'rev-parse', 'HEAD');
  try {
    commitChange(files);
  } catch (error) {
    expect(git(dir, 'rev-parse', 'HEAD')).toBe(head);
    return `${error.stdout}${error.stderr}`;
  }
  throw new Error('The commit went through.');
}

it('formats what is staged, and takes a sound step', () => {
  const source = read(dir, SOURCE);
  commitChange({ [SOURCE]: `${source}export   const   mark="!"` });
  expect(git(dir, 'show', `HEAD:${SOURCE}`)).toBe(`${source}export const mark = '!';`);
});

it('refuses a broken step, and keeps the change', () => {
  const broken = read(dir, SOURCE).replace('${name}', '${name}?');
  expect(refusal({ [SOURCE]: broken })).toContain('2-green [phase-passes]');
  expect(read(dir, SOURCE)).toBe(broken);
});

it('refuses a step that a deletion breaks', () => {
  expect(refusal({ [SOURCE]: null })).toContain('2-green [phase-passes]');
});

it('refuses an import that points the wrong way', () => {
  expect(refusal({ 'src/node/up.ts': "export { main } from '../cli/main';\n" })).toContain(
    'src/node may import only from',
  );
});
