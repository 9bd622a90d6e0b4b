// Real installs, which take packages from the registry or from npm's cache.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { workbookRepository } from '../support/clone';
import { commit, environment, git } from '../support/commands';
import { contents, folder, read, root, write } from '../support/folders';
import { stop } from '../support/room';
import { smallKata } from '../support/small-kata';

jest.setTimeout(900_000);
const cache = folder();

/** Runs a line as a user would type it, without what `npm test` adds to the environment. */
function shell(line, cwd) {
  const inherited = Object.entries(environment()).filter(
    ([name]) => !/^npm_(?!config_(registry|cache|userconfig))/.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    npm_config_prefer_offline: 'true',
    XDG_CACHE_HOME: cache,
  };
  // Jest's own time limit cannot stop a command that never ends.
  const options = { cwd, env, shell: true, encoding: 'utf8', timeout: 600_000 } as const;
  const { status, stdout, stderr } = spawnSync(line, options);
  return { status, output: stripVTControlCharacters(stdout + stderr) };
}

function succeed(line, cwd) {
  const { status, output } = shell(line, cwd);
  if (status !== 0) throw new Error(`\`${line}\` exited with ${status}:\n${output}`);
  return output;
}

const clone = workbookRepository();
const inWorkspace = join(clone, 'workspace', 'src');
const STATUS = 'npx --no -- kata status';

describe('a fresh clone', () => {
  it('installs, tags and opens step 01 with `npm start`', () => {
    const output = succeed('npm start', clone);
    expect(output).toContain('step 01 of 14');
    expect(output).toContain('the branch kata/fizzbuzz');
    expect([git(clone, 'tag', '--list', 'step-14'), git(clone, 'status', '--porcelain')]).toEqual([
      'step-14',
      '',
    ]);
  });

  it('runs the commands that the README shows', () => {
    const lines = read(root, 'README.md')
      .match(/^npx .*/gm)
      .map((line) => line.split(' # '));
    expect(lines.length).toBeGreaterThan(5);
    for (const [line, comment] of lines) {
      const meantToFail = /^(red|exits 1)/.test(comment);
      const { status, output } = shell(line, clone);
      expect({ line, status, output }).toMatchObject({ line, status: meantToFail ? 1 : 0 });
      // Plain Jest runs the step's passing phases, and no other kata's.
      if (line.startsWith('npx jest')) expect(output).toContain('2 passed, 2 total');
    }
  });

  it('builds again after a pull', () => {
    const upstream = folder();
    git(upstream, 'clone', clone, '.');
    commit(upstream, {
      'src/cli/program.ts': read(upstream, 'src/cli/program.ts').replace('New here?', 'Welcome!'),
    });
    succeed(`git pull "${upstream}" main`, clone);
    expect(succeed('npm start', clone)).toContain('of 14');
    expect(succeed('npx --no -- kata --help', clone)).toContain('Welcome!');
  });

  it('finds `kata` from inside the workspace', () => {
    expect(succeed(STATUS, inWorkspace)).toContain('of 14');
  });

  it("runs a step's tag, where `kata` says how to get back, and works again on main", () => {
    git(clone, 'checkout', 'step-07');
    expect(succeed('npm test', clone)).toContain('5 passed, 5 total');
    expect(git(clone, 'status', '--porcelain')).toBe('');
    git(clone, 'clean', '-fd');
    const wayBack = { status: 2, output: expect.stringContaining('`git checkout main`') };
    expect(shell('npm start', clone)).toEqual(wayBack);
    for (const dir of [clone, inWorkspace]) expect(shell(STATUS, dir)).toEqual(wayBack);

    git(clone, 'checkout', 'main');
    for (const dir of [clone, inWorkspace]) expect(succeed(STATUS, dir)).toContain('of 14');
    expect(succeed('npm start', clone)).toContain('of 14');
  });

  it('builds and links `kata` with no scripts and no development packages', () => {
    write(clone, { dist: null });
    succeed('npm ci --omit=dev --ignore-scripts', clone);
    succeed('npm run build --ignore-scripts', clone);
    expect(existsSync(join(clone, 'node_modules', 'eslint'))).toBe(false);
    expect(existsSync(join(clone, 'node_modules', '.bin', 'kata'))).toBe(true);
    expect(succeed(STATUS, inWorkspace)).toContain('of 14');
  });
});

describe('a git URL', () => {
  const url = `--allow-git=all "git+${pathToFileURL(clone).href}"`;

  it('installs in an empty project, types included, and never writes to itself', async () => {
    const dir = folder({ 'package.json': { private: true } });
    succeed(`npm install ${url}`, dir);
    const installed = () => contents(dir, ['node_modules/tdd-kata-workbook']);
    const before = installed();
    useCommands((name) => `npx --no -- ${name}`, dir);
    await hostRoom(join(dir, 'node_modules'));
    expect(installed()).toEqual(before);

    const use =
      "import { fizzbuzz } from 'tdd-kata-workbook';\nconst word: string = fizzbuzz(15);\nconsole.log(word);\n";
    write(dir, { 'use.mts': use, 'use.cts': use });
    succeed(
      'node node_modules/typescript/bin/tsc --strict --module node20 --types node --skipLibCheck use.mts use.cts',
      dir,
    );
    expect(succeed('node use.mjs && node use.cjs', dir)).toMatch(/^FizzBuzz\s+FizzBuzz\s+$/);
  });

  it('packs into a tarball that installs globally', async () => {
    const [prefix, downloads, dir] = [folder(), folder(), folder()];
    succeed(`npm pack ${url}`, downloads);
    succeed(`npm install --global --prefix "${prefix}" ./${readdirSync(downloads)[0]}`, downloads);
    useCommands(
      (name) => `"${join(prefix, process.platform === 'win32' ? '' : 'bin', name)}"`,
      dir,
    );
    await hostRoom(join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules'));
  });
});

async function hostRoom(packages) {
  const bin = join(packages, 'tdd-kata-workbook', 'bin', 'kata.js');
  const args = [bin, 'host', '--json', '--port=0', '--kata=car-park'];
  const child = spawn(process.execPath, args, {
    cwd: folder(),
    env: environment({ XDG_CACHE_HOME: cache }),
  });
  try {
    const [line] = await once(createInterface(child.stdout), 'line');
    const address = JSON.parse(line).join;
    for (const path of [address, '/book/car-park/practise.html', '/book/_manual/course.html'])
      expect([path, (await fetch(new URL(path, address))).status]).toEqual([path, 200]);
  } finally {
    await stop(child);
  }
}

function useCommands(command, dir) {
  const kata = (args) => succeed(`${command('kata')} ${args}`, dir);
  const small = `--kata "${smallKata()}"`;
  expect(kata('test 7')).toContain('5 passed');
  expect(kata('test 2 --kata cat')).toContain('GREEN');
  expect(kata(`verify ${small}`)).toContain('every rule holds');
  expect(kata('start')).toContain('step 01 of 14');
  expect(kata('start --kata roman-numerals')).toContain('roman-numerals, step 01');
  kata(`book ${small}`);
  expect(existsSync(join(dir, 'book', 'index.html'))).toBe(true);
  expect(succeed(`${command('fizzbuzz')} --start 15`, dir)).toMatch(/^fizzbuzz\r?\n/);
}
