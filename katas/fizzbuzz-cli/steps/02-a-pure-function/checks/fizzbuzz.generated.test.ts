import { compareAnswers, plainCalls } from './any-answer';

it('answers for any number', () => compareAnswers(plainCalls));
