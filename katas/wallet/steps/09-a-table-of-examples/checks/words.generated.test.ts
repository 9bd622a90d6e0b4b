import { compareCapitals, compareRejections, words } from './any-word';

it('capitalises any word', () => compareCapitals(words));

it('rejects anything that is not a string', compareRejections);
