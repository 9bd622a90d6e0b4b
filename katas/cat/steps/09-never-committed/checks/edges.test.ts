import { cat } from '../src/cat';
import { useRepository } from '../test/support/repository';

describe('cat --committed, at the edges', () => {
  const repository = useRepository();

  it('reports a file in a repository that has no commit', () => {
    const path = repository.write('first.txt', 'Hello.\n');

    expect(cat(['--committed', path])).toEqual({
      status: 1,
      stdout: '',
      stderr: `cat: ${path}: not committed\n`,
    });
  });

  it('succeeds for a committed file that is empty', () => {
    const path = repository.write('empty.txt', '');
    repository.commit();

    expect(cat(['--committed', path])).toEqual({ status: 0, stdout: '', stderr: '' });
  });
});
