import { strToU8, unzipSync, zipSync, zlibSync } from 'fflate';
import { unzipRaw } from 'unzipit';
import { fromZip } from '../../../src/workspace/browser/from-zip';
import { toZip } from '../../../src/workspace/browser/to-zip';
import { newProgress } from '../../../src/workspace/progress';
import { NewerFormatError } from '../../../src/common/stored';
import { writeFiles } from '../../../src/node/disk';
import { DiskWorkspace } from '../../../src/workspace/node/workspace';
import { git } from '../../support/commands';
import { contents, folder, write } from '../../support/folders';
import { pageWorkspace } from '../../support/page-workspace';
import { practice } from '../../support/practice';

async function practised() {
  const { workspace, write } = pageWorkspace(newProgress({ name: 'fizzbuzz', dirs: [] }, 'one'));
  write({ 'src/é b.ts': 'saved' });
  const first = await workspace.load();
  const run = { light: 'green', tests: 1, assertions: 1, skipped: 0 } as const;
  const entry = { event: 'check', stepNumber: 1, run, progress: first.progress } as const;
  await workspace.record(first, entry, workspace.tree);
  write({ 'src/é b.ts': '\ufefftyped since\r\n' });
  return workspace;
}

const repacked = async (change) => {
  const entries = Object.entries(unzipSync(toZip(await practised())));
  return zipSync(Object.fromEntries(change(entries)));
};
const open = (zip) => fromZip(new Blob([zip]));
const LINK = { os: 3, attrs: 0o120777 << 16 };
const under = (top, entries) => entries.map(([path, bytes]) => [top + path, bytes]);
const STATE = '.kata/state.json';
const isObject = ([path]) => path.includes('/objects/');

it('is a workspace that a terminal opens, with a history that git finds whole', async () => {
  const workspace = await practised();
  const dir = folder();
  writeFiles(dir, new Map(Object.entries(unzipSync(toZip(workspace)))));
  const onDisk = new DiskWorkspace(dir);
  expect(await onDisk.load()).toEqual(workspace.state);
  expect(onDisk.history.entries().map(({ event }) => event)).toEqual(['start', 'check']);
  expect(git(dir, '--git-dir=.kata/history', 'fsck', '--strict')).toBe('');
  expect(onDisk.takeRepairs()).toEqual([]);
});

it.each([
  ['as it was downloaded', (entries) => entries],
  ['in a folder', (entries) => under('my kata/', entries)],
  ['from the folder beside it', (entries) => under('../kata/', entries)],
  ['with a dot in front of each path', (entries) => under('./', entries)],
  [
    'with its link to the packages',
    (entries) => [...entries, ['node_modules', [strToU8('/a'), LINK]]],
  ],
  [
    'behind a workspace among its packages',
    (entries) => [[`node_modules/a/${STATE}`, strToU8('{')], ...entries],
  ],
  [
    'with the backslashes of Windows',
    (entries) => entries.map(([path, bytes]) => [path.replaceAll('/', '\\'), bytes]),
  ],
  [
    "with a file manager's leavings",
    (entries) => [...entries, ['__MACOSX/src/._a.ts', strToU8('')], ['src/', strToU8('')]],
  ],
])('opens again %s', async (_, change) => {
  const workspace = await practised();
  const { state, tree, history } = await open(await repacked(change));
  expect(tree).toEqual(workspace.tree);
  expect(history.entry(state.progress.lastGreen).run.light).toBe('green');
});

it.each([
  ['of something else', () => [['a.txt', strToU8('a')]], /holds no workspace/],
  ['without its history', (entries) => entries.filter((it) => !isObject(it)), /is damaged/],
  ['with a broken state', (entries) => [...entries, [STATE, strToU8('{')]], /not valid JSON/],
  ['with a way out', (entries) => [...entries, ['src/../../a.ts', strToU8('')]], /leads outside/],
  [
    'of two workspaces',
    (entries) => [...under('a/', entries), ...under('b/', entries)],
    /several workspaces: a\/, b\//,
  ],
  [
    'with a link for a file',
    (entries) => [...entries, ['src/a.ts', [strToU8('b.ts'), LINK]]],
    /"src\/a.ts" .* is a link/,
  ],
  [
    'with a name that is not UTF-8',
    (entries) => [...entries, ['src/\ufffd.ts', strToU8('')]],
    /name .* cannot be read/,
  ],
  ['with a huge file', (entries) => [...entries, ['src/a.ts', new Uint8Array(3e6)]], /too large/],
  [
    'with a huge object',
    (entries) => [...entries, [entries.find(isObject)[0], zlibSync(new Uint8Array(6e7))]],
    /too large/,
  ],
])('refuses a ZIP %s', async (_, change, message) => {
  const zip = await repacked(change);
  await expect(open(zip)).rejects.toThrow(message);
});

it('refuses a newer format, and what is no ZIP', async () => {
  const newer = await repacked((entries) => [...entries, [STATE, strToU8('{"format":2}')]]);
  await expect(open(newer)).rejects.toThrow(NewerFormatError);
  await expect(open(strToU8('Hello'))).rejects.toThrow(/is no ZIP/);
});

it('marks its entries as made on Unix, or `unzip` would read their names as DOS text', async () => {
  const { entries } = await unzipRaw(new Blob([toZip(await practised())]));
  const entry = entries.find(({ name }) => name === 'src/é b.ts');
  expect([entry.versionMadeBy >> 8, entry.externalFileAttributes >>> 16]).toEqual([3, 0o100644]);
});

it('neither reads nor counts what is no part of the work', async () => {
  const large = [new Uint8Array(21 * 2 ** 20), { level: 0 }];
  const others = ['node_modules/a/a.js', '.git/objects/a', 'coverage/a.json'];
  const zip = new Blob([await repacked((all) => [...all, ...others.map((it) => [it, large])])]);
  const [slice, whole] = [jest.spyOn(zip, 'slice'), jest.spyOn(zip, 'arrayBuffer')];
  expect([...(await fromZip(zip)).tree.keys()]).toEqual(['src/é b.ts']);
  const bytesRead = slice.mock.results.reduce((sum, { value }) => sum + value.size, 0);
  expect(bytesRead).toBeLessThan(100_000);
  expect(whole).not.toHaveBeenCalled();
});

describe("a terminal's workspace", () => {
  const inHistory = (dir, ...args) => git(dir, '--git-dir=.kata/history', ...args);
  // Over 64 kB, which is the most that git copies at once into a delta.
  const lines = Array.from({ length: 9000 }, (_, index) => `// line ${index}\n`).join('');

  /** Its history is in a pack, all but the newest entry. */
  async function packed(...settings) {
    const me = await practice();
    for (const number of [1, 2, 3, 4]) {
      write(me.dir, { 'src/a.ts': `${number}\n${lines}${'end\n'.repeat(number)}` });
      await me.green();
    }
    inHistory(me.dir, ...settings, 'gc', '--quiet');
    await me.skip();
    write(me.dir, { node_modules: null });
    const files = Object.entries(contents(me.dir, ['.']));
    return { ...me, files: files.map(([path, text]) => [path, Buffer.from(text, 'latin1')]) };
  }

  it.each([
    ['offset', []],
    ['id', ['-c', 'repack.useDeltaBaseOffset=false']],
  ])('opens whole after git gc, with deltas that name their base by %s', async (_, settings) => {
    const { dir, workspace, files } = await packed(...settings);
    const bases = inHistory(dir, 'cat-file', '--batch-all-objects', '--batch-check=%(deltabase)');
    expect(bases).toMatch(/[1-9a-f]/);
    const { state, history } = await open(zipSync(Object.fromEntries(files)));
    expect(state).toEqual(await workspace.load());
    expect(history.entries(state.head)).toEqual(workspace.history.entries());
    const firstGreen = history.tree(history.entries(state.head)[1].id);
    expect(Buffer.from(firstGreen.get('src/a.ts').bytes).toString()).toBe(`1\n${lines}end\n`);
  });

  it.each(['.pack', '.idx'])('is refused when its %s is cut short', async (ending) => {
    const { files } = await packed();
    const cut = files.map(([path, bytes]) => [
      path,
      String(path).endsWith(ending) ? bytes.slice(0, 1100) : bytes,
    ]);
    await expect(open(zipSync(Object.fromEntries(cut)))).rejects.toThrow(/history is damaged/);
  });
});
