import { capitalise } from '../src/capitalise';

it.each<[unknown]>([[9], [true], [null], [undefined], [['coin']], [{}]])(
  'capitalise(%j) throws a TypeError that says: Expected a string',
  (value) => {
    // Without the message, the TypeError of calling a method that is not there would do.
    expect(() => capitalise(value as string)).toThrow(TypeError);
    expect(() => capitalise(value as string)).toThrow(/string/i);
  },
);
