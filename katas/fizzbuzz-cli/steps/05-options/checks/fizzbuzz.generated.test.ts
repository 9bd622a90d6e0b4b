import { callsWithWords, compareAnswers } from './any-answer';

it('answers for any number, with any words', () => compareAnswers(callsWithWords));
