import { compareCapitals, wordsOrEmpty } from './any-word';

it('capitalises any word', () => compareCapitals(wordsOrEmpty));
