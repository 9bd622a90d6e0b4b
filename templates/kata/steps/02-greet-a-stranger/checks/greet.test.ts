import { greet } from '../src/greet';

it.each(['team', 'everyone'])('still greets %s by name', (name) => {
  expect(greet(name)).toBe(`Hello, ${name}!`);
});
