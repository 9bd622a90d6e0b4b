import { compareRanges, compareTurns } from './any-range';

it('gives the answers of any range', compareRanges);

it('hands out one answer a call, and keeps two ranges apart', compareTurns);
