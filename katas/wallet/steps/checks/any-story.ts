// Stories of a wallet: how it is opened, and the calls that a check allows after that.
import fc from 'fast-check';
import * as learner from '../src/wallet';
import { compare, show } from './compare';
import { kindOfError } from './kind-of-error';
import * as solution from './solution/src/wallet';

interface Call {
  method: 'add' | 'spend';
  amount: number;
  isRefused?: boolean;
}

interface Story {
  opening?: number;
  calls: Call[];
}

/** The module as it ends up. A step tells only the stories that its own wallet can follow. */
interface WalletModule {
  Wallet: new (opening?: number) => Wallet;
  InsufficientAmount: new (...parts: never[]) => unknown;
}
type Wallet = Record<Call['method'], (amount: number) => unknown> & { balance: number };

/** A move chooses its call once the balance is known, so that it can aim at the boundary. */
type Move = (balance: number) => Call | undefined;
type Moves = fc.Arbitrary<Move>;
type Openings = fc.Arbitrary<number | undefined>;
type Stories = fc.Arbitrary<Story>;

export const anyAmount = either(fc.nat(3), fc.nat(100), fc.nat(1_000_000));
export const noOpening: Openings = fc.constant(undefined);
export const anyOpening: Openings = either<number | undefined>(noOpening, anyAmount);
export const someMoney = anyAmount.map((amount) => amount + 1);

export const adding: Moves = anyAmount.map((amount) => () => ({ method: 'add', amount }));
/** Leaves at least one coin. */
export const spendingSome: Moves = anyAmount.map(
  (amount) => (balance) =>
    balance > 0 ? { method: 'spend', amount: Math.min(amount, balance - 1) } : undefined,
);
export const spendingAll: Moves = fc.constant((balance) => ({ method: 'spend', amount: balance }));
export const spendingTooMuch: Moves = someMoney.map((extra) => (balance) => ({
  method: 'spend',
  amount: balance + extra,
  isRefused: true,
}));
export const anyMove = either(adding, spendingSome, spendingAll, spendingTooMuch);

/** The simplest comes first: a counterexample is shrunk toward it. */
export function either<T>(...choices: fc.Arbitrary<T>[]): fc.Arbitrary<T> {
  return fc.oneof({ withCrossShrink: true }, ...choices);
}

export function some(moves: Moves): fc.Arbitrary<Move[]> {
  return fc.array(moves, { maxLength: 6 });
}

export function stories(openings: Openings, ...parts: fc.Arbitrary<Move | Move[]>[]): Stories {
  return fc.tuple(openings, fc.tuple(...parts)).map(([opening, moves]) => {
    const calls: Call[] = [];
    for (const move of moves.flat()) {
      const call = move(balanceAfter({ opening, calls }));
      if (call) calls.push(call);
    }
    return { opening, calls };
  });
}

/** Compares the balance at the end. A story goes on after a refusal. */
export function compareBalances(inputs: Stories): Promise<void> {
  return compareModules(inputs, tell, (code, story) => sayBalance(play(code, story)));
}

/** Spends too much after each story, and compares the message of the error, and then its class. */
export async function compareRefusals(before: Stories): Promise<void> {
  const inputs = fc.tuple(before, someMoney).map(([story, extra]) => ({
    story,
    amount: balanceAfter(story) + extra,
  }));
  type Attempt = { story: Story; amount: number };
  const say = ({ story, amount }: Attempt): string => `${tell(story)}, then spend(${amount})`;
  const attempt = (code: WalletModule, { story, amount }: Attempt): string => {
    play(code, story).spend(amount);
    return 'no error';
  };
  await compareModules(inputs, say, attempt);
  await compareModules(inputs, say, (code, input) =>
    kindOfError(() => attempt(code, input), code.InsufficientAmount, 'an InsufficientAmount'),
  );
}

/** Finds wallets that share their money. */
export function compareTwoWallets(inputs: Stories): Promise<void> {
  return compareModules(
    fc.tuple(anyOpening, inputs),
    ([opening, other]) =>
      `${sayOpening(opening)}, read after a second wallet is made with ${tell(other)}`,
    (code, [opening, other]) => {
      const first = play(code, { opening, calls: [] });
      play(code, other);
      return sayBalance(first);
    },
  );
}

function compareModules<Input>(
  inputs: fc.Arbitrary<Input>,
  sayInput: (input: Input) => string,
  use: (code: WalletModule, input: Input) => string,
): Promise<void> {
  return compare({
    inputs,
    sayInput,
    sayResult: String,
    yours: (input) => use(learner as unknown as WalletModule, input),
    rules: (input) => use(solution as unknown as WalletModule, input),
  });
}

function play(code: WalletModule, { opening, calls }: Story): Wallet {
  const wallet = opening === undefined ? new code.Wallet() : new code.Wallet(opening);
  for (const { method, amount, isRefused } of calls) {
    try {
      wallet[method](amount);
    } catch (error) {
      if (!isRefused) throw error;
    }
  }
  return wallet;
}

function balanceAfter({ opening = 0, calls }: Story): number {
  return calls
    .filter(({ isRefused }) => !isRefused)
    .reduce(
      (balance, { method, amount }) => balance + (method === 'add' ? amount : -amount),
      opening,
    );
}

function tell({ opening, calls }: Story): string {
  const sayCall = ({ method, amount, isRefused }: Call): string =>
    `${isRefused ? 'a refused ' : ''}${method}(${amount})`;
  return [sayOpening(opening), ...calls.map(sayCall)].join(', then ');
}

function sayOpening(opening?: number): string {
  return `new Wallet(${opening ?? ''})`;
}

function sayBalance({ balance }: Wallet): string {
  return `a balance of ${show(balance)}`;
}
