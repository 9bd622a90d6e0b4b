import { compareCapitals, compareRejections, wordsOrEmpty } from './any-word';

it('capitalises any word', () => compareCapitals(wordsOrEmpty));

it('rejects anything that is not a string', compareRejections);
