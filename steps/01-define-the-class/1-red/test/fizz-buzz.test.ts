describe('FizzBuzz', () => {
  it('works', () => {
    expect(new FizzBuzz()).toBeDefined();
  });
});
