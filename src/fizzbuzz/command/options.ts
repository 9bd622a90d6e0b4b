import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import type { Rule } from '../rules';
import { parseBound, parseNonZero, parseRule } from './values';

export interface Options {
  start: number;
  end: number;
  step: number;
  fizz: string;
  buzz: string;
  rule?: Rule[];
  separator: string;
}

const EXAMPLES = `
Examples:
  fizzbuzz --end 101                     the classic game, 1 to 100
  fizzbuzz --fizz cats --buzz bacon      15 is catsbacon
  fizzbuzz --end 22 --rule 7=whizz       21 is fizzwhizz
  fizzbuzz --start 10 --end 0 --step -1  10 down to 1
  fizzbuzz --separator ", "              all on one line`;

export function declareOptions(): Command {
  const start = (text: string): number => parseBound('--start', text);
  const end = (text: string): number => parseBound('--end', text);
  const step = (text: string): number => parseNonZero('--step', text);
  const addRule = (text: string, rules: Rule[] = []): Rule[] => [...rules, parseRule(text)];

  return new Command('fizzbuzz')
    .description('Count, with words in place of the multiples of 3 and 5.')
    .option('-s, --start <number>', 'the first number', start, 1)
    .option('-e, --end <number>', 'stop before this number', end, 16)
    .option('--step <number>', 'what to count by; negative counts down', step, 1)
    .option('-f, --fizz <word>', 'the word for multiples of 3', 'fizz')
    .option('-b, --buzz <word>', 'the word for multiples of 5', 'buzz')
    .option('--rule <divisor=word>', 'add a rule after those for 3 and 5; repeatable', addRule)
    .option('--separator <text>', 'what goes between the words', '\n')
    .version(readVersion(), '--version', 'show the version')
    .helpOption('-h, --help', 'show this help')
    .addHelpText('after', EXAMPLES);
}

function readVersion(): string {
  return JSON.parse(readFileSync(join(__dirname, '../../../package.json'), 'utf8')).version;
}
