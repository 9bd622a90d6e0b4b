// Right and plausibly wrong solutions of the string calculator, written from its statement alone.

function swap(source: string, piece: string, replacement: string): string {
  if (!source.includes(piece)) throw new Error(`Not in the solution: ${piece}`);
  return source.replace(piece, () => replacement);
}

const file = (source: string) => ({ 'src/string-calculator.ts': source });

const split = String.raw`export function add(text: string): number {
  if (text === '') return 0;
  const numbers = parts(text).map(Number);
  const negatives = numbers.filter((n) => n < 0);
  if (negatives.length > 0) throw new Error('negatives not allowed: ' + negatives.join(', '));
  return numbers.filter((n) => n <= 1000).reduce((a, b) => a + b, 0);
}

function parts(text: string): string[] {
  if (text.startsWith('//')) return text.slice(4).split(text.charAt(2));
  return text.split(/[,\n]/);
}
`;

export const right = {
  'split, filter and reduce': file(split),
  'picks out the digits, whatever stands between them':
    file(String.raw`export const add = (text: string): number => {
  const found = text.match(text.startsWith('//-') ? /\d+/g : /-?\d+/g) ?? [];
  const negatives = found.filter((part) => part.startsWith('-'));
  if (negatives.length) throw new Error('negatives not allowed: ' + negatives.join(', '));
  return found.reduce((total, part) => total + (+part > 1000 ? 0 : +part), 0);
};
`),
  'a scanner that reads one character at a time':
    file(String.raw`export function add(text: string): number {
  const header = text[0] === '/';
  const delimiters = header ? text.charAt(2) : ',\n';
  let total = 0;
  let negatives = '';
  let word = '';
  for (let i = header ? 4 : 0; i <= text.length; i++) {
    if (i < text.length && !delimiters.includes(text.charAt(i))) {
      word += text.charAt(i);
      continue;
    }
    const n = parseInt(word, 10);
    if (n < 0) negatives += (negatives ? ', ' : '') + n;
    else if (n <= 1000) total += n;
    word = '';
  }
  if (negatives) throw new Error('negatives not allowed: ' + negatives);
  return total;
}
`),
  'turns every delimiter into a comma, and allows long ones':
    file(String.raw`export function add(text: string): number {
  const [, delimiter = ',', body = text] = /^\/\/(.+)\n([^]*)$/.exec(text) ?? [];
  const numbers = body.replaceAll(delimiter, ',').replaceAll('\n', ',').split(',').map(Number);
  if (numbers.some((n) => n < 0)) {
    throw new Error('negatives not allowed: ' + numbers.filter((n) => n < 0).join(', '));
  }
  let total = 0;
  for (const n of numbers) total += n > 1000 ? 0 : n;
  return total;
}
`),
  'a strict parser in a second file, and an error class of its own': {
    'src/parse.ts': String.raw`export function parse(text: string): number[] {
  if (!text) return [];
  const header = /^\/\/(.)\n/.exec(text);
  const delimiter = header
    ? new RegExp('\\u' + text.charCodeAt(2).toString(16).padStart(4, '0'))
    : /,|\n/;
  const parts = text.slice(header?.[0].length).split(delimiter);
  if (!parts.every((part) => /^-?\d+$/.test(part))) throw new SyntaxError('Not well formed');
  return parts.map(Number);
}
`,
    ...file(`import { parse } from './parse';

class NegativesError extends Error {
  override name = 'NegativesError';

  constructor(readonly negatives: number[]) {
    super('negatives not allowed: ' + negatives.join(', '));
  }
}

export function add(text: string): number {
  const numbers = parse(text);
  const negatives = numbers.filter((n) => n < 0);
  if (negatives.length > 0) throw new NegativesError(negatives);
  return numbers.reduce((total, n) => (n > 1000 ? total : total + n), 0);
}
`),
  },
};

const shows = (name: string, body: string) => `import { add } from '../src/string-calculator';

test('${name}', () => {
  ${body}
});
`;

const gives = (text: string, total: number) =>
  shows(`gives ${total}`, `expect(add(${JSON.stringify(text)})).toBe(${total});`);

const refuses = (text: string, list: string) =>
  shows(
    `lists ${list}`,
    `expect(() => add(${JSON.stringify(text)})).toThrow(/^negatives not allowed: ${list}$/);`,
  );

const changed = (piece: string, replacement: string) => file(swap(split, piece, replacement));

const custom = 'text.slice(4).split(text.charAt(2))';
const usual = String.raw`text.split(/[,\n]/)`;
const negatives = 'numbers.filter((n) => n < 0)';

/** Deals with a header by this line, before it comes to the other rules. */
const earlyHeader = (line: string) =>
  changed(
    '  const numbers =',
    `  if (text.startsWith('//')) {
    const numbers = parts(text).map(Number);
    ${line}
  }
  const numbers =`,
  );

export const wrong = {
  'returns early for a header, so negatives are added': {
    files: earlyHeader('return numbers.filter((n) => n <= 1000).reduce((a, b) => a + b, 0);'),
    shownBy: refuses('//;\n1;-2', '-2'),
  },
  'counts a number over 1000 after a header': {
    files: earlyHeader(
      'if (numbers.every((n) => n >= 0)) return numbers.reduce((a, b) => a + b, 0);',
    ),
    shownBy: gives('//;\n1001;2', 2),
  },
  'returns a lone number unchecked': {
    files: changed(
      "if (text === '') return 0;",
      String.raw`if (!/[,\n]/.test(text)) return Number(text);`,
    ),
    shownBy: refuses('-4', '-4'),
  },
  'counts 1000 as 0': { files: changed('n <= 1000', 'n < 1000'), shownBy: gives('1000,2', 1002) },
  'has nothing to add up when every number is over 1000': {
    files: changed('a + b, 0)', 'a + b)'),
    shownBy: gives('1001,2000', 0),
  },
  'drops big numbers by their size before it looks for negatives': {
    files: changed('.map(Number)', '.map(Number).filter((n) => Math.abs(n) <= 1000)'),
    shownBy: refuses('1,-2000', '-2000'),
  },
  'takes 0 for a negative': { files: changed('n < 0', 'n <= 0'), shownBy: gives('0,3', 3) },
  'lists the negatives from the greatest down': {
    files: changed(negatives, `${negatives}.sort((a, b) => b - a)`),
    shownBy: refuses('-8,-2,-5', '-8, -2, -5'),
  },
  'lists a repeated negative once': {
    files: changed(negatives, `[...new Set(${negatives})]`),
    shownBy: refuses('-2,5,-2', '-2, -2'),
  },
  'puts a space after the first comma of the message alone': {
    files: changed("negatives.join(', ')", "String(negatives).replace(',', ', ')"),
    shownBy: refuses('-1,-2,-3', '-1, -2, -3'),
  },
  'throws a string in place of an Error': {
    files: changed('throw new Error(', 'throw ('),
    shownBy: shows('throws an Error', "expect(() => add('1,-2')).toThrow(Error);"),
  },
  'replaces only the first newline': {
    files: changed(usual, String.raw`text.replace('\n', ',').split(',')`),
    shownBy: gives('1\n2\n3', 6),
  },
  'splits on commas or on newlines, never both': {
    files: changed(usual, String.raw`text.split(text.includes(',') ? ',' : '\n')`),
    shownBy: gives('1\n2,3', 6),
  },
  'replaces only the first of the named delimiters': {
    files: changed(custom, "text.slice(4).replace(text.charAt(2), ',').split(',')"),
    shownBy: gives('//;\n1;2;3', 6),
  },
  'reads the delimiter as a regular expression': {
    files: changed(custom, 'text.slice(4).split(new RegExp(text.charAt(2)))'),
    shownBy: gives('//.\n1.2', 3),
  },
  'puts the delimiter in a character class unescaped': {
    files: changed(
      custom,
      String.raw`text.slice(4).split(new RegExp('[,\n' + text.charAt(2) + ']'))`,
    ),
    shownBy: gives('//]\n1]2', 3),
  },
  'escapes the delimiter even when it is a letter': {
    files: changed(custom, String.raw`text.slice(4).split(new RegExp('\\' + text.charAt(2)))`),
    shownBy: gives('//d\n1d2', 3),
  },
  'strips every slash from the header': {
    files: changed(custom, String.raw`text.slice(4).split(text.slice(0, 3).replaceAll('/', ''))`),
    shownBy: gives('///\n10/2', 12),
  },
  'takes a dash between numbers for a minus': {
    files: changed(custom, String.raw`text.match(/-?\d+/g) ?? []`),
    shownBy: gives('//-\n1-2', 3),
  },
  'remembers the delimiter of an earlier text': {
    files: file(
      'let delimiter: string | RegExp = /[,\\n]/;\n\n' +
        swap(
          swap(split, custom, 'text.slice(4).split((delimiter = text.charAt(2)))'),
          usual,
          'text.split(delimiter)',
        ),
    ),
    shownBy: shows(
      'a header holds for its own text alone',
      String.raw`add('//;\n1;2');
  expect(add('1,2')).toBe(3);`,
    ),
  },
};
