import { capitalise } from '../src/capitalise';

/** If `toThrow` reported "charAt is not a function", the coach would take it for unwritten code. */
function messageFor(value: unknown): string {
  try {
    capitalise(value as string);
    return 'no error';
  } catch (error) {
    return (error as Error).message;
  }
}

it.each<[unknown]>([[9], [true], [null], [undefined], [['coin']], [{}]])(
  'capitalise(%j) throws a TypeError that says: Expected a string',
  (value) => {
    // Without the message, the TypeError of calling a method that is not there would do.
    expect(() => capitalise(value as string)).toThrow(TypeError);
    expect(messageFor(value)).toBe('Expected a string');
  },
);
