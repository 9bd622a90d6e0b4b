import { removeFile } from '../../../../src/core/coach/moves/remove';
import { textAt } from '../../../../src/core/files';
import { toFiles } from '../../../../src/core/tree';
import { toyPractice } from '../../../support/toy';

it('removes a file that no run has seen, and undo brings it back', async () => {
  const { coach, workspace } = await toyPractice();
  workspace.write({ 'src/notes.md': 'mine' });
  await removeFile(workspace as never, 'src/notes.md');
  expect(workspace.tree.has('src/notes.md')).toBe(false);
  await coach.undo();
  expect(textAt(toFiles(workspace.tree), 'src/notes.md')).toBe('mine');
});
