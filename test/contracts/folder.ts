import { decode } from '../../src/common/text';

/** What every host's kata folder must do. `open` gives one with those texts in it. */
export function describeFolder(host, open) {
  const TEXTS = { 'b/c/d.ts': 'd', 'a/e.ts': 'é', '.hidden/f.ts': '', 'top.md': 'top' };

  describe(`a folder of ${host}`, () => {
    it('lists its folders in order, without the hidden ones', () => {
      expect(open(TEXTS).subfolders()).toEqual(['a', 'b']);
    });

    it('reads a file, and nothing where there is none', () => {
      const top = open(TEXTS);
      expect([decode(top.at('a').read('e.ts')), top.read('gone')]).toEqual(['é', undefined]);
    });

    it('gives the files below it, with their sizes', () => {
      expect([...open(TEXTS).at('b').files()]).toMatchObject([{ path: 'c/d.ts', size: 1 }]);
    });

    it('is empty when it is not there', () => {
      const gone = open(TEXTS).at('gone');
      expect([gone.subfolders(), [...gone.files()]]).toEqual([[], []]);
    });

    it('names a path for a message', () => {
      expect(open(TEXTS).at('a').label('e.ts')).toMatch(/a.e\.ts$/);
    });
  });
}
