import { textFiles } from '../../../src/common/files';
import { toTree } from '../../../src/common/tree';
import { publish } from '../../../src/git/node/publish';
import { git } from '../../support/commands';
import { folder } from '../../support/folders';

const commit = (text) => ({
  message: text,
  time: 1,
  tree: toTree(textFiles({ 'src/a.txt': text })),
  refs: [`refs/tags/${text}`],
});

it.each(['sha1', 'sha256'])('writes a line of commits to a repository with %s, once', (format) => {
  const dir = folder();
  git(dir, 'init', `--object-format=${format}`);
  const commits = [commit('one'), commit('two')];
  expect([publish({ dir }, commits), publish({ dir }, commits)]).toEqual([
    { changed: 2 },
    { changed: 0 },
  ]);
  expect([git(dir, 'show', 'two^:src/a.txt'), git(dir, 'fsck', '--strict')]).toEqual(['one', '']);
});
