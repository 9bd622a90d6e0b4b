import fc from 'fast-check';
import { greet } from '../src/greet';
import { compare } from './compare';
import * as solution from './solution/src/greet';

// Generate only what the lessons have settled so far, with the edges: here, the empty name.
const names = fc.stringMatching(/^[A-Za-z]{0,12}$/);

it('greets any name', () => compare({ inputs: names, yours: greet, rules: solution.greet }));
