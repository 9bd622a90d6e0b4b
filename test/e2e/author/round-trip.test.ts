import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { findKata } from '../../../src/kata/node/catalogue';
import { tagKata, tagKataInto } from '../../../src/authoring/node/tag';
import { commitAs, kataFrom } from '../../support/author';
import { git, repository } from '../../support/commands';
import { contents, folder, read, root, write } from '../../support/folders';
import { adding, ONE, smallKata, TWO } from '../../support/small-kata';

function tagged(kataDir) {
  const dir = join(folder(), 'history');
  tagKataInto(findKata(kataDir), dir);
  return dir;
}

it('brings a kata back byte for byte, with whatever lies in it but a secret', async () => {
  const original = smallKata({
    [`${ONE}/diagram.png`]: Buffer.from([137, 80, 0, 13, 10, 255]),
    [`${TWO}/given/notes.txt`]: 'Notes',
    [`${TWO}/2-green/tsconfig.json`]: '{}',
    [`${TWO}/3-refactor/README.md`]: 'About this code',
    'docs/teacher.md': 'Timing',
    '.prettierrc': '{}',
  });
  const files = contents(original, ['.']);
  write(original, { '.env': 'SECRET=1', 'workspace/.kata/state.json': '{}', 'workspace/a.ts': '' });
  const { dir, leftOut } = await kataFrom(tagged(original), 'greetings');
  expect([contents(dir, ['.']), leftOut]).toEqual([files, []]);
});

describe('the wallet', () => {
  const wallet = join(root, 'katas', 'wallet');
  const history = tagged(wallet);
  const copy = () => {
    const dir = folder();
    cpSync(history, dir, { recursive: true });
    return dir;
  };

  it('shows nothing of the stored files in a diff', () => {
    expect(git(history, 'diff', '--name-only', 'wallet-step-04', 'wallet-step-05')).toBe(
      'README.md\nsrc/wallet.ts\ntest/wallet.test.ts',
    );
  });

  it('comes back as it was', async () => {
    const { dir, breaches } = await kataFrom(history, 'wallet');
    write(dir, { schemas: null, 'steps/tsconfig.json': null });
    const files = (top) =>
      JSON.stringify(contents(top, ['.']), Object.keys(contents(wallet, ['.'])).sort(), 1).replace(
        /(\.\.\/)+schemas/g,
        '',
      );
    expect(Object.keys(contents(dir, ['.'])).sort()).toEqual(
      Object.keys(contents(wallet, ['.'])).sort(),
    );
    expect([files(dir), breaches]).toEqual([files(wallet), []]);
  });

  it('takes a step that a rebase inserts, and renumbers the rest', async () => {
    const dir = copy();
    git(dir, 'checkout', '-b', 'inserted', 'wallet-step-02');
    const test =
      "import { capitalise } from '../src/capitalise';\n\nit('trims', () => {\n  expect(capitalise(' a')).toBe('A');\n});\n";
    commitAs(dir, 'Trim the word', { 'test/trim.test.ts': test });
    commitAs(dir, 'Pass', {
      'src/capitalise.ts': read(dir, 'src/capitalise.ts').replace(
        '  return',
        '  word = word.trim();\n  return',
      ),
    });
    git(dir, 'rebase', '--onto', 'inserted', 'wallet-step-02', 'kata/wallet');

    const { dir: made, kata, shape, breaches } = await kataFrom(dir);
    expect(shape.slice(2, 4)).toEqual([
      '03-trim-the-word: red green',
      expect.stringMatching(/^04-an-empty-wallet/),
    ]);
    expect(read(made, 'steps/03-trim-the-word/README.md')).toMatch(
      /^# Step 03: Trim the word\n\nTODO:/,
    );
    const lesson = read(made, 'steps/05-an-opening-balance/README.md');
    expect(lesson).toMatch(/^# Step 05: An opening balance.*The test from step 04/s);
    expect(read(made, 'KATA.md')).toMatch(/\| 10 +\| \[A table of examples\]\(steps\/10-a-table/);
    expect(kata.steps[9].bugs).toHaveLength(3);
    expect(breaches).toEqual([]);
  });

  it('moves the steps that a rebase reorders, each with its lesson', async () => {
    const dir = copy();
    git(dir, 'checkout', '-b', 'moved', 'wallet-step-01');
    git(dir, 'cherry-pick', 'wallet-step-02..wallet-step-03');
    git(dir, 'cherry-pick', 'wallet-step-01..wallet-step-02');
    git(dir, 'rebase', '--onto', 'moved', 'wallet-step-03', 'kata/wallet');
    const { dir: made, kata, breaches } = await kataFrom(dir);
    const [, second, third] = findKata(wallet).steps;
    const headings = kata.steps.map(
      ({ name }) => read(made, `steps/${name}/README.md`).split('\n')[0],
    );
    expect(headings.slice(1, 3)).toEqual([
      `# Step 02: ${third.title}`,
      `# Step 03: ${second.title}`,
    ]);
    expect(breaches).toEqual([]);
  });

  it('loses a step that a rebase drops, with no conflict over the lessons', async () => {
    const dir = copy();
    git(dir, 'rebase', '--onto', 'wallet-step-01', 'wallet-step-02');
    const { dir: made, kata, breaches } = await kataFrom(dir);
    expect(kata.steps[1].name).toBe('02-an-empty-wallet');
    expect(read(made, 'steps/02-an-empty-wallet/README.md')).toMatch(/^# Step 02: An empty wallet/);
    expect(read(made, 'steps/06-insufficient-amount/README.md')).toContain(
      'step 02 (TODO: that step is gone)',
    );
    // The requirement that the step met is kept, and verify names it.
    expect(breaches).toMatchObject([{ step: 'open', rule: 'requirements-met' }]);
  });
});

it('takes an edit of a lesson, and quotes anew the code that has changed', async () => {
  const dir = tagged(smallKata());
  write(dir, {
    'README.md': adding('More.\n')(read(dir, 'README.md')),
    'src/greet.ts': read(dir, 'src/greet.ts').replace(
      "name || 'stranger'",
      "name ? name : 'stranger'",
    ),
  });
  git(dir, 'commit', '--all', '--amend', '--no-edit');
  const made = await kataFrom(dir);
  expect(read(made.dir, `${TWO}/README.md`)).toMatch(
    /TODO: this quote has changed.*name \? name.*More\.\n$/s,
  );
  expect(made.breaches).toEqual([]);
});

it('takes the lessons and tasks from tags that store nothing else, as the release made them', async () => {
  const [original, dir] = [smallKata(), repository()];
  tagKata(findKata(original), dir);
  git(dir, 'checkout', 'kata/greetings');
  const made = await kataFrom(dir);
  expect(read(made.dir, `${TWO}/README.md`)).toBe(read(original, `${TWO}/README.md`));
  expect(made.kata.steps[1].phases[2].task).toBe('Write the greeting only once.');
  expect(made.breaches).toEqual([]);
});
