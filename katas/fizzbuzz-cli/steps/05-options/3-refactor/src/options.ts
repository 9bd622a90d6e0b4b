import { parseArgs } from 'node:util';

export interface Options {
  start: number;
  end: number;
  fizz?: string;
  buzz?: string;
}

export function readOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      start: { type: 'string', default: '1' },
      end: { type: 'string', default: '100' },
      fizz: { type: 'string' },
      buzz: { type: 'string' },
    },
  });
  return { ...values, start: Number(values.start), end: Number(values.end) };
}
