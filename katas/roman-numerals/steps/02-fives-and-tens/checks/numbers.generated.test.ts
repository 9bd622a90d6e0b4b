import { compareWriting, EVERY_NUMBER, onlyAdds } from './any-number';

it('writes every number up to 38 with no 4 or 9', () =>
  compareWriting(EVERY_NUMBER.slice(0, 38).filter(onlyAdds)));
