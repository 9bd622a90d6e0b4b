import { compareMissingFiles, program } from './any-file';

it('names any missing path as it was given', () => compareMissingFiles(program, 1));
