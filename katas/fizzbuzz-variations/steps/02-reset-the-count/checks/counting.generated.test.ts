import { compareAnswers, resets } from './any-calls';

it('counts on from any reset', () => compareAnswers(resets));
