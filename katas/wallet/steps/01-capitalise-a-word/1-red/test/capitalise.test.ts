import { capitalise } from '../src/capitalise';

describe('capitalise', () => {
  it('makes the first letter a capital', () => {
    expect(capitalise('wallet')).toBe('Wallet');
  });
});
