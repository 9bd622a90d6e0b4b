import * as bank from '../src/bank';
import { compareStatements, MOVES, stories } from './any-story';
import * as solution from './solution/src/bank';

it('balance: any transactions', () => compareStatements(bank, solution, stories(MOVES)));

it('again: statements at any moment', () =>
  compareStatements(bank, solution, stories(MOVES, { prints: true })));
