import { cat } from '../src/cat';
import { asset } from './support/asset';
import { useRepository } from './support/repository';

describe('cat', () => {
  it('returns the text of a file', () => {
    expect(cat([asset('note.txt')])).toEqual({
      status: 0,
      stdout: 'Feed the cat.\nNo crème brûlée!\n',
      stderr: '',
    });
  });

  it('reports a missing file', () => {
    expect(cat(['missing.txt'])).toEqual({
      status: 1,
      stdout: '',
      stderr: 'cat: missing.txt: no such file\n',
    });
  });
});

describe('cat --committed', () => {
  const repository = useRepository();

  it('returns the text of the last commit', () => {
    const path = repository.write('plan.txt', 'Nap.\n');
    repository.commit();
    repository.write('plan.txt', 'Hunt.\n');

    expect(cat(['--committed', path])).toEqual({ status: 0, stdout: 'Nap.\n', stderr: '' });
  });
});
