import { textFiles } from '../../../src/common/files';
import { toTree } from '../../../src/common/tree';
import { writeCommits } from '../../../src/git/node/write-commits';
import { git, repository } from '../../support/commands';

it('moves no ref, so a git that outlives its command can change no history', () => {
  const dir = repository();
  const commit = (text) => ({ message: text, time: 1, tree: toTree(textFiles({ 'a.txt': text })) });
  const [first] = writeCommits({ dir }, [commit('one')]);
  const [second] = writeCommits({ dir }, [commit('two')], first);
  expect(git(dir, 'show', `${second}^:a.txt`)).toBe('one');
  expect(git(dir, 'for-each-ref')).toBe('');
});
