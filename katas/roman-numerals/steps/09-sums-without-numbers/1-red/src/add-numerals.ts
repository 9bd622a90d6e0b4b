// Adds as on a counting board: pool the letters, and trade small ones for bigger ones.
const BIGGEST_FIRST = 'MDCLXVI';

const SHORTHANDS = [
  { long: 'DCCCC', short: 'CM' },
  { long: 'CCCC', short: 'CD' },
  { long: 'LXXXX', short: 'XC' },
  { long: 'XXXX', short: 'XL' },
  { long: 'VIIII', short: 'IX' },
  { long: 'IIII', short: 'IV' },
];

const TRADES = [
  { give: 'IIIII', get: 'V' },
  { give: 'VV', get: 'X' },
  { give: 'XXXXX', get: 'L' },
  { give: 'LL', get: 'C' },
  { give: 'DD', get: 'M' },
  { give: 'CCCCC', get: 'D' },
];

/** The sum may be 3999 at most. */
export function addNumerals(a: string, b: string): string {
  const pool = sortLetters(spellOut(a) + spellOut(b));
  return shorten(trade(pool));
}

function spellOut(numeral: string): string {
  return SHORTHANDS.reduce((text, { long, short }) => text.replace(short, long), numeral);
}

function sortLetters(letters: string): string {
  return [...letters].sort((a, b) => BIGGEST_FIRST.indexOf(a) - BIGGEST_FIRST.indexOf(b)).join('');
}

function trade(letters: string): string {
  return TRADES.reduce((text, { give, get }) => text.replace(give, get), letters);
}

function shorten(letters: string): string {
  return SHORTHANDS.reduce((text, { long, short }) => text.replace(long, short), letters);
}
