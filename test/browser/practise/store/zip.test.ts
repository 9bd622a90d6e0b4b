import { strToU8, unzipSync, zipSync, zlibSync } from 'fflate';
import { fromZip } from '../../../../src/browser/practise/store/from-zip';
import { toZip } from '../../../../src/browser/practise/store/to-zip';
import { newProgress } from '../../../../src/core/coach/progress';
import { NewerFormatError } from '../../../../src/core/stored';
import { writeFiles } from '../../../../src/node/disk';
import { DiskWorkspace } from '../../../../src/node/workspace/workspace';
import { git } from '../../../support/commands';
import { folder } from '../../../support/folders';
import { pageWorkspace } from '../../../support/page-workspace';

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
const STATE = '.kata/state.json';
const isObject = ([path]) => path.includes('/objects/');

it('is a workspace that a terminal opens, with a history that git finds whole', async () => {
  const workspace = await practised();
  const dir = folder();
  writeFiles(dir, new Map(Object.entries(unzipSync(toZip(workspace)))));
  const onDisk = new DiskWorkspace(dir);
  expect(await onDisk.load()).toEqual(workspace.state);
  expect(onDisk.journal.entries().map(({ event }) => event)).toEqual(['start', 'check']);
  expect(git(dir, '--git-dir=.kata/history', 'fsck', '--strict')).toBe('');
  expect(onDisk.takeRepairs()).toEqual([]);
});

it.each([
  ['as it was downloaded', (entries) => entries],
  ['in a folder', (entries) => entries.map(([path, bytes]) => [`my kata/${path}`, bytes])],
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
  const { state, tree, history } = fromZip(await repacked(change));
  expect(tree).toEqual(workspace.tree);
  expect(history.entry(state.progress.lastGreen).run.light).toBe('green');
});

it.each([
  ['of something else', () => [['a.txt', strToU8('a')]], /holds no workspace/],
  ['without its history', (entries) => entries.filter((it) => !isObject(it)), /is damaged/],
  ['with a broken state', (entries) => [...entries, [STATE, strToU8('{')]], /not valid JSON/],
  ['with a way out', (entries) => [...entries, ['src/../../a.ts', strToU8('')]], /leads outside/],
  ['with a huge file', (entries) => [...entries, ['src/a.ts', new Uint8Array(3e6)]], /too large/],
  [
    'with a huge object',
    (entries) => [...entries, [entries.find(isObject)[0], zlibSync(new Uint8Array(6e7))]],
    /too large/,
  ],
])('refuses a ZIP %s', async (_, change, message) => {
  const zip = await repacked(change);
  expect(() => fromZip(zip)).toThrow(message);
});

it('refuses a newer format, and what is no ZIP', async () => {
  const newer = await repacked((entries) => [...entries, [STATE, strToU8('{"format":2}')]]);
  expect(() => fromZip(newer)).toThrow(NewerFormatError);
  expect(() => fromZip(strToU8('Hello'))).toThrow(/is no ZIP/);
});
