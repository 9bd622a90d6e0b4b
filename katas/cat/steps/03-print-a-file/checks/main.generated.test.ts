import { awkwardTexts, compareFiles, program } from './any-file';

it('prints any file', () => compareFiles(program, awkwardTexts, 1));
