import { InvalidArgumentError } from 'commander';

/** The options that every command takes. */
export interface Options {
  json?: boolean;
  kata?: string;
  workspace?: string;
  timeout?: number;
}

export function canAsk({ json }: Options): boolean {
  return Boolean(process.stdin.isTTY && process.stdout.isTTY && !json);
}

export function numberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const number = /^\d*\.?\d+$/.test(text) ? Number(text) : NaN;
    if (number >= least && number <= most) return number;
    throw new InvalidArgumentError(`Expected a number from ${least} to ${most}.`);
  };
}

export function stateNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Expected the number of a state in `kata undo --list`.');
}

/** For an option that may be given more than once. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function seatNumbers(typed: string): number[] {
  if (/^\d+(, ?\d+)*$/.test(typed)) return typed.split(',').map(Number);
  throw new InvalidArgumentError(
    'Give the numbers of the seats, with commas between, such as 1,4.',
  );
}
