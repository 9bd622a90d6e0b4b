import { compareReading, compareWriting, EVERY_NUMBER } from './any-number';

it('writes every number', () => compareWriting(EVERY_NUMBER));

it('reads any numeral', () => compareReading());
