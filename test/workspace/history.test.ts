import { DamagedSaveError, newProgress } from '../../src/workspace/progress';
import { textFiles } from '../../src/common/files';
import { History } from '../../src/workspace/history';
import { toTree } from '../../src/common/tree';

const entry = (event) => ({ event, stepNumber: null, progress: newProgress(null, null) });
const tree = toTree(textFiles({ 'a b/é.ts': 'é\r\n', 'a b/c/d.ts': '', 'top.md': '\0' }));

function twoEntries() {
  const history = new History(new Map());
  const first = history.append(entry('start'), new Map(), 100);
  return { history, first, second: history.append(entry('check'), tree, 160, first) };
}

it('gives entries back oldest first, with their times and their files', () => {
  const { history, first, second } = twoEntries();
  const reopened = new History(history.objects);
  expect(reopened.entries(second)).toMatchObject([
    { id: first, event: 'start', time: 100 },
    { id: second, event: 'check', time: 160 },
  ]);
  expect([reopened.tree(first), reopened.tree(second)]).toEqual([new Map(), tree]);
});

it.each([
  ['missing', (objects, id) => objects.delete(id)],
  ['changed', (objects, id) => objects.set(id, objects.get(id).with(-1, 7))],
])('names the damage when any object is %s', (_, damage) => {
  const { history, second } = twoEntries();
  for (const id of history.objects.keys()) {
    const objects = new Map(history.objects);
    damage(objects, id);
    const damaged = new History(objects);
    const readAll = () => damaged.entries(second).map((it) => damaged.tree(it.id));
    expect(readAll).toThrow(DamagedSaveError);
  }
});
