import { compareWriting, EVERY_NUMBER, onlyAdds } from './any-number';

it('writes every number with no 4 or 9', () => compareWriting(EVERY_NUMBER.filter(onlyAdds)));
