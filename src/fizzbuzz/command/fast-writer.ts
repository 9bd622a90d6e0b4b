// The one file here that is written for speed. To learn the game, read ../range.ts instead.
//
// With the rules 3 and 5, the 30,000 lines from 1,030,000 have their words in the same places as
// those from 1,000,000, and each number is 30,000 more. So a block of lines is rendered once, and
// becomes the next block by adding 3 to the fifth digit from the right of each number in it.

import { findWord, joinMatches } from '../word';
import type { Game } from './game';

const BLOCK_BYTES = 2 ** 20;
const MOST_DIGITS = String(Number.MAX_SAFE_INTEGER).length;
const ZERO = '0'.charCodeAt(0);

interface Block {
  bytes: Buffer;
  /** Where in `bytes` each number has its last digit. Digits inside words are not listed. */
  lastDigits: number[];
}

/** The whole output. A chunk is valid only until the next is asked for, which may overwrite it. */
export function* renderChunks(game: Game, blockBytes: number = BLOCK_BYTES): Generator<Buffer> {
  const { start, end, step, rules } = game;
  const mostLines = Math.max(1, Math.floor(blockBytes / measureLongestLine(game)));
  const period = findPeriod(game, mostLines);
  const blockLines = period ?? mostLines;
  // The last line is left out of the blocks, because a newline follows it and no separator.
  const lastLine = Math.ceil((end - start) / step) - 1;
  let block: Block | undefined;

  for (let line = 0; line < lastLine; line += blockLines) {
    const lines = Math.min(blockLines, lastLine - line);
    const first = start + line * step;
    const last = first + (lines - 1) * step;
    const distance = lines * step;
    if (block && lines === period && countDigits(first - distance) === countDigits(last)) {
      advanceBlock(block, distance);
    } else {
      block = renderBlock(game, first, lines);
    }
    yield block.bytes;
  }
  yield Buffer.from(findWord(start + lastLine * step, rules) + '\n');
}

function measureLongestLine({ rules, separator }: Game): number {
  const allWords = rules.map(([, word]) => word).join('');
  return Math.max(MOST_DIGITS, Buffer.byteLength(allWords)) + Buffer.byteLength(separator);
}

/** A number of lines after which the words repeat, unless that is more than a block can hold. */
function findPeriod({ rules, step }: Game, mostLines: number): number | undefined {
  const include = (period: number, divisor: number): number =>
    leastCommonMultiple(period, Math.abs(divisor) / greatestCommonDivisor(divisor, step));

  let period = 1;
  for (const [divisor] of rules) {
    period = include(period, divisor);
    if (period > mostLines) return undefined;
  }
  // The rounder the distance from block to block, the fewer digits have to change.
  for (let round = 10; Number.isSafeInteger(round); round *= 10) {
    if (include(period, round) > mostLines) break;
    period = include(period, round);
  }
  return period;
}

function renderBlock({ step, rules, separator }: Game, first: number, lines: number): Block {
  const separatorBytes = Buffer.byteLength(separator);
  const lastDigits: number[] = [];
  let text = '';
  let size = 0;
  for (let line = 0; line < lines; line++) {
    const n = first + line * step;
    const word = joinMatches(n, rules);
    const shown = word ?? String(n);
    size += word === undefined ? shown.length : Buffer.byteLength(word);
    if (word === undefined) lastDigits.push(size - 1);
    size += separatorBytes;
    text += shown + separator;
  }
  return { bytes: Buffer.from(text), lastDigits };
}

/** Column addition, as on paper. No number may gain or lose a digit. */
function advanceBlock({ bytes, lastDigits }: Block, distance: number): void {
  let amount = distance;
  let unchangedDigits = 0;
  while (amount % 10 === 0) {
    amount /= 10;
    unchangedDigits++;
  }
  for (const lastDigit of lastDigits) {
    let at = lastDigit - unchangedDigits;
    let sum = bytes[at]! - ZERO + amount;
    while (sum < 0 || sum > 9) {
      // Rounding down makes a negative sum borrow, so this also counts backwards.
      const carry = Math.floor(sum / 10);
      bytes[at] = ZERO + (sum - carry * 10);
      at--;
      sum = bytes[at]! - ZERO + carry;
    }
    bytes[at] = ZERO + sum;
  }
}

function countDigits(n: number): number {
  return String(n).length;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : greatestCommonDivisor(b, a % b);
}

function leastCommonMultiple(a: number, b: number): number {
  return (a / greatestCommonDivisor(a, b)) * b;
}
