import { capitalise } from '../src/capitalise';

describe('capitalise', () => {
  it('makes the first letter a capital', () => {
    expect(capitalise('wallet')).toBe('Wallet');
  });

  it('rejects a value that is not a string', () => {
    const notAString = 9 as unknown as string;

    expect(() => capitalise(notAString)).toThrow(TypeError);
    expect(() => capitalise(notAString)).toThrow('Expected a string');
  });
});
