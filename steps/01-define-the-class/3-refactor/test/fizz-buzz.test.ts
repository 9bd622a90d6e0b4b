class FizzBuzz {}

describe('FizzBuzz', () => {
  it('can be created', () => {
    expect(new FizzBuzz()).toBeDefined();
  });
});
