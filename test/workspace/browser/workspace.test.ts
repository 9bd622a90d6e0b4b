import { PageWorkspace } from '../../../src/workspace/browser/workspace';
import { textAt, textFiles } from '../../../src/common/files';
import { toFiles, toTree } from '../../../src/common/tree';
import { describeWorkspace } from '../../contracts/workspace';
import { pageWorkspace } from '../../support/page-workspace';

describeWorkspace('the page', pageWorkspace);

async function beforeMove() {
  const me = pageWorkspace();
  const { workspace } = me;
  me.write({ 'src/a.ts': 'a', 'src/b.ts': 'b' });
  const first = await workspace.load();
  const entry = (event) => ({ event, stepNumber: 1, progress: first.progress });
  const saved = await workspace.record(first, entry('save'), workspace.tree);
  const wanted = toTree(textFiles({ 'src/a.ts': 'A', 'src/b.ts': 'B' }));
  return { ...me, move: () => workspace.replace(saved, entry('goto'), wanted) };
}

const textsOf = ({ tree }) => [...tree.keys()].map((path) => textAt(toFiles(tree), path));

it('keeps what is typed while a move is under way', async () => {
  const { workspace, write, move } = await beforeMove();
  const moving = move();
  write({ 'src/b.ts': 'typed' });
  expect((await moving).done).toEqual(['src/a.ts']);
  expect(textsOf(workspace)).toEqual(['A', 'typed']);
});

it('leaves the stored files alone until the save that a move made is stored too', async () => {
  const { workspace, storage, write, move } = await beforeMove();
  storage.keepHistory.mockResolvedValue(false);
  storage.keepFiles.mockClear();
  const { state } = await move();
  write({ 'src/a.ts': 'later' });
  expect(storage.keepFiles).not.toHaveBeenCalled();

  storage.keepHistory.mockResolvedValue(true);
  await workspace.store(state);
  expect(textsOf(storage.keepFiles.mock.lastCall[0])).toEqual(['later', 'B']);
});

describe('opened again', () => {
  const reopen = ({ history, state }, draft, storage) =>
    textsOf(new PageWorkspace({ history, state, ...draft }, storage));

  it('finishes a move that a closed tab cut short', async () => {
    const { workspace, storage, move } = await beforeMove();
    const [draft] = storage.keepFiles.mock.lastCall;
    await move();
    expect(reopen(workspace, draft, storage)).toEqual(['A', 'B']);
  });

  it.each([
    ['with their count of moves', (draft) => draft],
    ['by a release that kept no count', ({ tree }) => ({ tree })],
  ])('makes no move twice on files stored %s', async (_, asStored) => {
    const { workspace, storage, move, write } = await beforeMove();
    await move();
    write({ 'src/a.ts': 'a' });
    const [draft] = storage.keepFiles.mock.lastCall;
    expect(reopen(workspace, asStored(draft), storage)).toEqual(['a', 'B']);
  });
});
