import { greet } from '../src/greet';

it('greets by name', () => {
  expect(greet('world')).toBe('Hello, world!');
});
