import { greet } from '../src/greet';

it('greets by name', () => {
  expect(greet('world')).toBe('Hello, world!');
});

it('greets a stranger when the name is empty', () => {
  expect(greet('')).toBe('Hello, stranger!');
});
