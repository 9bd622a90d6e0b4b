import { cat } from '../src/cat';
import { compareFiles, compareMissingFiles, texts } from './any-file';
import { committed, compareHistories, neverCommitted } from './any-history';

it('returns the text of any file', () => compareFiles(cat, texts, 30));

it('names any missing path as it was given', () => compareMissingFiles(cat, 10));

it('returns the last commit of any file', () => compareHistories(committed, 5));

it('reports any file that is not in the last commit', () => compareHistories(neverCommitted, 2));
