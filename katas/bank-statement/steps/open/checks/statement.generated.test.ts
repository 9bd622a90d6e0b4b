import fc from 'fast-check';
import * as bank from '../src/bank';
import { CENTS, compareStatements, sayLines, stories, WHOLE } from './any-story';
import { amounts, balances, days, rows, type Story } from './play';
import * as solution from './solution/src/bank';

const ONE = { least: 1, most: 1 };
const WITHDRAWALS = WHOLE.map((cents) => -cents);
const printedTwice = stories(WHOLE, ONE).map((story) =>
  story.map((it) => ({ ...it, prints: true })),
);

const sayRows = (lines: string[]) => sayLines(rows(lines));
const list = (what: string, values: string[]) => `the ${what} [${values.join(', ')}]`;
const sayAmounts = (lines: string[]) => list('amounts', amounts(lines));
const sayBalances = (lines: string[]) => list('balances', balances(lines).sort());
const sayDays = (lines: string[]) => list('days', days(lines).sort());

it.each<[string, fc.Arbitrary<Story>, typeof sayLines]>([
  ['deposit: any one deposit', stories(WHOLE, ONE), sayRows],
  ['cents: any number of cents', stories(CENTS, ONE), sayAmounts],
  ['withdrawal: any one withdrawal', stories(WITHDRAWALS, ONE), sayAmounts],
  ['balance: any deposits', stories(WHOLE), sayBalances],
  ['order: any deposits', stories(WHOLE), sayAmounts],
  ['day: any deposits', stories(WHOLE), sayDays],
  ['overdrawn: any one withdrawal', stories(WITHDRAWALS, ONE), sayBalances],
  ['again: any one deposit', printedTwice, sayRows],
])('%s', (_, inputs, say) => compareStatements(bank, solution, inputs, say));
