import { compareCapitals, compareRejections, words } from './any-word';

it('capital: any word', () => compareCapitals(words));

it('not-a-string: anything else', compareRejections);
