import { parseArgs } from 'node:util';

export interface Options {
  start: number;
  end: number;
  fizz?: string;
  buzz?: string;
  help?: boolean;
}

/** Throws an error that names the option at fault, if there is one. */
export function readOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      start: { type: 'string', default: '1' },
      end: { type: 'string', default: '100' },
      fizz: { type: 'string' },
      buzz: { type: 'string' },
      help: { type: 'boolean' },
    },
  });
  const start = readNumber('--start', values.start);
  const end = readNumber('--end', values.end);
  if (start > end) {
    throw new Error(`--start must not be above --end, but got ${start} and ${end}`);
  }
  return { ...values, start, end };
}

function readNumber(option: string, text: string): number {
  const n = Number(text);
  if (!Number.isSafeInteger(n) || n < 1) {
    throw new Error(`${option} must be a whole number from 1 up, but got "${text}"`);
  }
  return n;
}
