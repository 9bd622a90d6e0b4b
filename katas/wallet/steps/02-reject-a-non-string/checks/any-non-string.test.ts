import { capitalise } from '../src/capitalise';

describe('capitalise', () => {
  it.each<[unknown]>([[42], [true], [null], [undefined], [['coin']], [{}]])(
    'rejects %j',
    (value) => {
      expect(() => capitalise(value as string)).toThrow(TypeError);
      expect(() => capitalise(value as string)).toThrow('Expected a string');
    },
  );

  it('still accepts an empty string', () => {
    expect(capitalise('')).toBe('');
  });
});
