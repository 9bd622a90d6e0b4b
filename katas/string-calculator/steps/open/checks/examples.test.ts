import { add } from '../src/string-calculator';

describe('empty:', () => {
  it('add("") is 0', () => {
    expect(add('')).toBe(0);
  });
});

describe('one:', () => {
  it.each([
    ['7', 7],
    ['58', 58],
    ['999', 999],
  ])('add(%j) is %i', (text, total) => {
    expect(add(text)).toBe(total);
  });
});

describe('commas:', () => {
  it.each([
    ['1,2', 3],
    ['25,600', 625],
  ])('add(%j) is %i', (text, total) => {
    expect(add(text)).toBe(total);
  });
});

describe('many:', () => {
  it.each([
    ['1,2,3', 6],
    ['10,200,3,40', 253],
    ['1,1,1,1,1,1,1,1,1,1,1,1', 12],
  ])('add(%j) is %i', (text, total) => {
    expect(add(text)).toBe(total);
  });
});

describe('newlines:', () => {
  it.each([
    ['1\n2', 3],
    ['5,6\n70', 81],
    ['1\n2\n3,4,5', 15],
  ])('add(%j) is %i', (text, total) => {
    expect(add(text)).toBe(total);
  });
});

describe('delimiter:', () => {
  it.each([
    ['//;\n1;2', 3],
    ['//x\n40x5', 45],
    ['//#\n10#20#3', 33],
  ])('add(%j) is %i', (text, total) => {
    expect(add(text)).toBe(total);
  });
});

describe('punctuation:', () => {
  it.each([...'.*+?|^$()[]{}\\/-'])('12 and 3 with the delimiter %s give 15', (delimiter) => {
    expect(add(`//${delimiter}\n12${delimiter}3`)).toBe(15);
  });
});

describe('negative:', () => {
  it.each([
    ['-1', '-1'],
    ['3,-40', '-40'],
  ])('add(%j) throws "negatives not allowed: %s"', (text, negatives) => {
    expect(() => add(text)).toThrow(`negatives not allowed: ${negatives}`);
  });
});

describe('all-negatives:', () => {
  it.each([
    ['-1,-2', '-1, -2'],
    ['-7,2,-3,-10', '-7, -3, -10'],
  ])('add(%j) throws "negatives not allowed: %s"', (text, negatives) => {
    expect(() => add(text)).toThrow(`negatives not allowed: ${negatives}`);
  });
});

describe('too-big:', () => {
  it.each([
    ['1001', 0],
    ['2,1001', 2],
    ['5000,30', 30],
  ])('add(%j) is %i', (text, total) => {
    expect(add(text)).toBe(total);
  });
});

describe('limit:', () => {
  it.each([
    ['1000', 1000],
    ['2,1000', 1002],
  ])('add(%j) is %i', (text, total) => {
    expect(add(text)).toBe(total);
  });
});
