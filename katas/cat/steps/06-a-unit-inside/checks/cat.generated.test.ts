import { cat } from '../src/cat';
import { compareFiles, compareMissingFiles, texts } from './any-file';

it('returns the text of any file', () => compareFiles(cat, texts, 30));

it('names any missing path as it was given', () => compareMissingFiles(cat, 10));
