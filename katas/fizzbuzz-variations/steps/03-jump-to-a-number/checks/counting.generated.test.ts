import { compareAnswers, resetsAndJumps } from './any-calls';

it('counts on from any reset or jump', () => compareAnswers(resetsAndJumps));
