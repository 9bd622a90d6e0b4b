import { textFiles } from '../../../src/common/files';
import { roomLimits } from '../../../src/room/limits';
import { jsonBytes } from '../../../src/room/pack-files';
import { Replica } from '../../../src/room/sharing/replica';
import { UnsentChanges } from '../../../src/room/sharing/unsent-changes';
import { hasUnsharedWork } from '../../../src/room/sharing/unshared-work';
import { History } from '../../../src/workspace/history';
import { pageWorkspace } from '../../support/page-workspace';

function seat(files = {}) {
  const { workspace, write } = pageWorkspace(undefined, textFiles(files));
  const [unsent, replica] = [new UnsentChanges(), new Replica()];
  const work = () => ({
    files: workspace.files,
    state: workspace.state,
    objects: workspace.history.objects,
  });
  const sendAll = () => {
    const sent = [];
    for (let change; (change = unsent.next(work())); sent.push(change)) {
      replica.apply(JSON.parse(JSON.stringify(change)));
      unsent.acknowledge(change);
    }
    return sent;
  };
  return { workspace, write, unsent, replica, sendAll };
}

it('sends only the file that was typed in, byte for byte, and takes away one that is removed', () => {
  const { workspace, write, replica, sendAll } = seat({ 'a.ts': 'a', 'b.ts': 'b', 'c.ts': 'c' });
  sendAll();
  write({ 'prüfung.ts': '\ufeff"é😀"\r\n' });
  workspace.edit(new Map([['c.ts', undefined]]));
  expect(sendAll().map(({ files, objects, state }) => [files.length, objects, state])).toEqual([
    [1, [], undefined],
  ]);
  expect(replica.tree).toEqual(workspace.tree);
});

it('sends much in parts that each fit a request, and the state after all that it names', () => {
  const large = Object.fromEntries([...'abcd'].map((name) => [`${name}.ts`, name.repeat(150_000)]));
  const { workspace, replica, sendAll } = seat(large);
  const sent = sendAll();
  expect(Math.max(...sent.map(jsonBytes))).toBeLessThan(roomLimits.requestBytes);
  expect(sent.findIndex(({ state }) => state)).toBe(sent.length - 1);
  const copy = new History(new Map());
  replica.copyInto(copy, workspace.state.head);
  expect([copy.objects, replica.tree]).toEqual([workspace.history.objects, workspace.tree]);
});

it('names a file that fits no request', () => {
  expect(seat({ 'a.ts': 'a'.repeat(300_000) }).sendAll).toThrow('too large to share');
});

it('sends the whole screen after a request that failed, and no object twice', () => {
  const { unsent, sendAll } = seat({ 'a.ts': 'a', 'b.ts': 'b' });
  sendAll();
  unsent.sendScreenAgain();
  expect(sendAll()).toMatchObject([{ files: { length: 2 }, objects: [], state: {} }]);
});

it('copies no history with a path that leads outside', () => {
  const { workspace, replica } = seat();
  const entry = { event: 'save', stepNumber: null, progress: workspace.state.progress } as const;
  const tree = new Map([['../a.ts', { mode: '100644', bytes: new Uint8Array() } as const]]);
  const head = replica.history.append(entry, tree, 0);
  expect(() => replica.copyInto(new History(new Map()), head)).toThrow('leads outside');
});

it('tells work that the others never got from work that they have', async () => {
  const { workspace, write } = seat({ 'a.ts': 'a' });
  const versionNow = async () => ({ entries: await workspace.entries(), tree: workspace.tree });
  const shared = await versionNow();
  const record = (event) =>
    workspace.record(
      workspace.state,
      { event, stepNumber: null, progress: workspace.state.progress },
      workspace.tree,
    );
  await record('note');
  expect(hasUnsharedWork(await versionNow(), shared)).toBe(false);
  write({ 'a.ts': 'ab' });
  const typed = await versionNow();
  expect(hasUnsharedWork(typed, shared)).toBe(true);
  await record('check');
  expect(hasUnsharedWork(await versionNow(), typed)).toBe(true);
});
