import { compareWriting } from './any-number';

it('writes 1, 2 and 3', () => compareWriting([1, 2, 3]));
