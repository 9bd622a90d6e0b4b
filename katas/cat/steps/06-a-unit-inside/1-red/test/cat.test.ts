import { cat } from '../src/cat';
import { asset } from './support/asset';

describe('cat', () => {
  it('returns the text of a file', () => {
    expect(cat([asset('note.txt')])).toEqual({
      status: 0,
      stdout: 'Feed the cat.\nNo crème brûlée!\n',
      stderr: '',
    });
  });
});
