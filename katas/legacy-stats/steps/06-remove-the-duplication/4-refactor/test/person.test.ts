import { salaryOf } from '../src/person';

describe('salaryOf', () => {
  it('reads a salary as a number of pounds', () => {
    expect(salaryOf({ name: 'A', age: 68, salary: '£27888' })).toBe(27888);
  });
});
