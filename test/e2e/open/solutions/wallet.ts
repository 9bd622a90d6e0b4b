// Right and plausibly wrong solutions of Wallet, written from its statement alone.

function swap(source: string, piece: string, replacement: string): string {
  if (!source.includes(piece)) throw new Error(`Not in the solution: ${piece}`);
  return source.replace(piece, () => replacement);
}

const files = (capitalise: string, wallet: string) => ({
  'src/capitalise.ts': capitalise,
  'src/wallet.ts': wallet,
});

const sliced = `export function capitalise(word: string): string {
  if (typeof word !== 'string') throw new TypeError('Expected a string');
  return word.charAt(0).toUpperCase() + word.slice(1);
}
`;

const field = `export class InsufficientAmount extends Error {}

export class Wallet {
  balance: number;

  constructor(opening = 0) {
    this.balance = opening;
  }

  add(amount: number): void {
    this.balance += amount;
  }

  spend(amount: number): void {
    if (amount > this.balance) {
      throw new InsufficientAmount('Cannot spend ' + amount + ': the balance is ' + this.balance);
    }
    this.balance -= amount;
  }
}
`;

export const right = {
  'a slice, and a public field': files(sliced, field),
  'a regular expression, and a getter with an error that words itself': files(
    `export const capitalise = (word: string): string => {
  if (typeof word === 'string') return word.replace(/^[a-z]/, (first) => first.toUpperCase());
  throw TypeError('Expected a string');
};
`,
    `export class InsufficientAmount extends Error {
  override name = 'InsufficientAmount';

  constructor(readonly amount: number, readonly balance: number) {
    super('Cannot spend ' + amount + ': the balance is ' + balance);
  }
}

export class Wallet {
  #coins: number;

  constructor(opening?: number) {
    this.#coins = opening ?? 0;
  }

  get balance(): number {
    return this.#coins;
  }

  add(amount: number): void {
    this.#coins += amount;
  }

  spend(amount: number): void {
    const left = this.#coins - amount;
    if (left < 0) throw new InsufficientAmount(amount, this.#coins);
    this.#coins = left;
  }
}
`,
  ),
  'character codes, and a ledger whose methods chain': files(
    `export function capitalise(word: string): string {
  if (typeof word !== 'string') throw new TypeError('Expected a string');
  const code = word.charCodeAt(0);
  return String.fromCharCode(code >= 97 ? code - 32 : code) + word.substring(1);
}
`,
    `export class InsufficientAmount extends Error {}

export class Wallet {
  private readonly entries: number[];

  constructor(opening = 0) {
    this.entries = [opening];
  }

  get balance(): number {
    return this.entries.reduce((total, entry) => total + entry, 0);
  }

  add(amount: number): this {
    this.entries.push(amount);
    return this;
  }

  spend(amount: number): this {
    if (this.balance >= amount) return this.add(-amount);
    throw new InsufficientAmount('Cannot spend ' + amount + ': the balance is ' + this.balance);
  }
}
`,
  ),
  'guards against all that is no word and no amount': files(
    `export function capitalise(word: string): string {
  if (typeof word !== 'string') throw new TypeError('Expected a string');
  if (!/^[A-Za-z]+$/.test(word)) throw new RangeError('Expected a word');
  return [...word].map((letter, i) => (i === 0 ? letter.toUpperCase() : letter)).join('');
}
`,
    `export class InsufficientAmount extends RangeError {}

function checked(amount: number): number {
  if (!Number.isInteger(amount) || amount < 0) throw new TypeError('Expected an amount');
  return amount;
}

export class Wallet {
  balance = 0;

  constructor(opening = 0) {
    this.add(opening);
  }

  add(amount: number): void {
    this.balance += checked(amount);
  }

  spend(amount: number): void {
    if (checked(amount) > this.balance) {
      throw new InsufficientAmount('Cannot spend ' + amount + ': the balance is ' + this.balance);
    }
    this.balance -= amount;
  }
}
`,
  ),
  'an error from a third file, and methods that return the balance': {
    'src/insufficient-amount.ts': `export class InsufficientAmount extends Error {
  constructor(attempt: { amount: number; balance: number }) {
    super('Cannot spend ' + attempt.amount + ': the balance is ' + attempt.balance);
  }
}
`,
    ...files(
      `export function capitalise(word: string): string {
  if (typeof word !== 'string') throw new TypeError('Expected a string');
  const [first, ...rest] = word;
  return first!.toUpperCase().concat(...rest);
}
`,
      `import { InsufficientAmount } from './insufficient-amount';

export { InsufficientAmount };

export class Wallet {
  constructor(public balance = 0) {}

  add = (amount: number): number => (this.balance += amount);

  spend = (amount: number): number => {
    if (amount > this.balance) throw new InsufficientAmount({ amount, balance: this.balance });
    return (this.balance -= amount);
  };
}
`,
    ),
  },
};

const badCapitalise = (piece: string, replacement: string, check: string) => ({
  files: files(swap(sliced, piece, replacement), field),
  shownBy: `import { capitalise } from '../src/capitalise';

test('capitalise keeps to its rules', () => {
  ${check}
});
`,
});

const badWallet = (source: string, ...lines: string[]) => ({
  files: files(sliced, source),
  shownBy: `import { ${lines.join().includes('InsufficientAmount') ? 'InsufficientAmount, ' : ''}Wallet } from '../src/wallet';

test('a wallet of 20 keeps to its rules', () => {
  const wallet = new Wallet(20);
  ${lines.join('\n  ')}
});
`,
});

const notString = "typeof word !== 'string'";
const tooMuch = 'amount > this.balance';
const refuses = (value: string) =>
  `expect(() => capitalise(${value} as unknown as string)).toThrow(/^Expected a string$/);`;

export const wrong = {
  'makes the rest of the word small': badCapitalise(
    'word.slice(1)',
    'word.slice(1).toLowerCase()',
    "expect(capitalise('mcDonald')).toBe('McDonald');",
  ),
  'makes a capital of the first letter wherever it comes': badCapitalise(
    'word.charAt(0).toUpperCase() + word.slice(1)',
    'word.replaceAll(word.charAt(0), word.charAt(0).toUpperCase())',
    "expect(capitalise('test')).toBe('Test');",
  ),
  'makes a capital of the first small letter': badCapitalise(
    'word.charAt(0).toUpperCase() + word.slice(1)',
    'word.replace(/[a-z]/, (letter) => letter.toUpperCase())',
    "expect(capitalise('Word')).toBe('Word');",
  ),
  'shifts the code of a letter that is a capital already': badCapitalise(
    'word.charAt(0).toUpperCase()',
    'String.fromCharCode(word.charCodeAt(0) - 32)',
    "expect(capitalise('Word')).toBe('Word');",
  ),
  'leaves a word of one letter alone': badCapitalise(
    '  return word',
    '  if (word.length <= 1) return word;\n  return word',
    "expect(capitalise('a')).toBe('A');",
  ),
  'refuses only numbers': badCapitalise(notString, "typeof word === 'number'", refuses('true')),
  'returns early for nothing, before it checks the type': badCapitalise(
    '  if (typeof',
    "  if (!word) return '';\n  if (typeof",
    refuses('undefined'),
  ),
  'takes anything with a length for a string': badCapitalise(
    notString,
    'word?.length === undefined',
    refuses("['a']"),
  ),
  'throws a plain Error in place of a TypeError': badCapitalise(
    'TypeError',
    'Error',
    'expect(() => capitalise(9 as unknown as string)).toThrow(TypeError);',
  ),
  'keeps the last coin': badWallet(
    swap(field, tooMuch, 'amount >= this.balance'),
    'wallet.spend(20);',
    'expect(wallet.balance).toBe(0);',
  ),
  'refuses to spend 0 from an empty wallet': badWallet(
    swap(field, tooMuch, `this.balance === 0 || ${tooMuch}`),
    'wallet.spend(20);',
    'expect(() => wallet.spend(0)).not.toThrow();',
  ),
  'lets an empty wallet overspend': badWallet(
    swap(field, tooMuch, `this.balance && ${tooMuch}`),
    'wallet.spend(20);',
    'expect(() => wallet.spend(1)).toThrow(InsufficientAmount);',
  ),
  'refuses to add 0': badWallet(
    swap(
      field,
      'this.balance += amount;',
      "if (amount <= 0) throw new RangeError('Not an amount');\n    this.balance += amount;",
    ),
    'wallet.add(0);',
    'expect(wallet.balance).toBe(20);',
  ),
  'sets the balance in place of adding to it': badWallet(
    swap(field, '+= amount', '= amount'),
    'wallet.add(5);',
    'expect(wallet.balance).toBe(25);',
  ),
  'takes the money out before it refuses': badWallet(
    swap(
      field,
      "throw new InsufficientAmount('Cannot spend ' + amount + ': the balance is ' + this.balance);",
      "const message = 'Cannot spend ' + amount + ': the balance is ' + this.balance;\n      this.balance -= amount;\n      throw new InsufficientAmount(message);",
    ),
    'expect(() => wallet.spend(100)).toThrow(InsufficientAmount);',
    'expect(wallet.balance).toBe(20);',
  ),
  'throws a plain Error in place of an InsufficientAmount': badWallet(
    swap(field, 'new InsufficientAmount', 'new Error'),
    'expect(() => wallet.spend(100)).toThrow(InsufficientAmount);',
  ),
  'has an InsufficientAmount that is no Error': badWallet(
    swap(field, 'extends Error {}', '{\n  constructor(readonly message: string) {}\n}'),
    'expect(InsufficientAmount.prototype).toBeInstanceOf(Error);',
  ),
  'always gives the message of the example': badWallet(
    swap(field, "' + amount + ': the balance is ' + this.balance", "100: the balance is 20'"),
    'expect(() => wallet.spend(21)).toThrow(/^Cannot spend 21: the balance is 20$/);',
  ),
  'names the opening balance in the message': badWallet(
    swap(
      swap(field, '(opening = 0)', '(private opening = 0)'),
      "is ' + this.balance",
      "is ' + this.opening",
    ),
    'wallet.spend(5);',
    'expect(() => wallet.spend(100)).toThrow(/^Cannot spend 100: the balance is 15$/);',
  ),
  'keeps one balance for every wallet': badWallet(
    'let coins = 0;\n\n' +
      swap(
        field,
        '  balance: number;',
        '  get balance(): number {\n    return coins;\n  }\n\n  set balance(value: number) {\n    coins = value;\n  }',
      ),
    'new Wallet().add(5);',
    'expect(wallet.balance).toBe(20);',
  ),
};
