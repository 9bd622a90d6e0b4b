import { salaryOf } from '../src/person';

describe('salaryOf', () => {
  it.each([
    ['£0', 0],
    ['£9500', 9500],
    ['£100000', 100000],
  ])('reads %s as %i', (salary, pounds) => {
    expect(salaryOf({ name: 'D', age: 30, salary })).toBe(pounds);
  });
});
