import { fromRoman, toRoman } from '../src/roman';

describe('letters:', () => {
  it.each([
    [1, 'I'],
    [5, 'V'],
    [10, 'X'],
    [50, 'L'],
    [100, 'C'],
    [500, 'D'],
    [1000, 'M'],
  ])('toRoman(%i) is %j', (n, numeral) => {
    expect(toRoman(n)).toBe(numeral);
  });
});

describe('repeat:', () => {
  it.each([
    [2, 'II'],
    [30, 'XXX'],
    [3000, 'MMM'],
  ])('toRoman(%i) is %j', (n, numeral) => {
    expect(toRoman(n)).toBe(numeral);
  });
});

describe('add:', () => {
  it.each([
    [6, 'VI'],
    [27, 'XXVII'],
    [1666, 'MDCLXVI'],
  ])('toRoman(%i) is %j', (n, numeral) => {
    expect(toRoman(n)).toBe(numeral);
  });
});

describe('fours:', () => {
  it.each([
    [4, 'IV'],
    [40, 'XL'],
    [400, 'CD'],
  ])('toRoman(%i) is %j', (n, numeral) => {
    expect(toRoman(n)).toBe(numeral);
  });
});

describe('nines:', () => {
  it.each([
    [9, 'IX'],
    [90, 'XC'],
    [900, 'CM'],
  ])('toRoman(%i) is %j', (n, numeral) => {
    expect(toRoman(n)).toBe(numeral);
  });
});

describe('read:', () => {
  it.each([
    ['I', 1],
    ['XXVII', 27],
    ['MDCLXVI', 1666],
  ])('fromRoman(%j) is %i', (numeral, n) => {
    expect(fromRoman(numeral)).toBe(n);
  });
});

describe('read-pairs:', () => {
  it.each([
    ['IV', 4],
    ['IX', 9],
    ['XL', 40],
    ['XC', 90],
    ['CD', 400],
    ['CM', 900],
  ])('fromRoman(%j) is %i', (numeral, n) => {
    expect(fromRoman(numeral)).toBe(n);
  });
});
