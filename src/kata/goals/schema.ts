// The shape of a goal in step.json. docs/goals.md describes each field.
import * as v from 'valibot';
import { path, text } from '../field-schemas';

export const KINDS = [
  'function',
  'class',
  'field',
  'constant',
  'literal',
  'statement',
  'assignment',
  'sum',
  'branch',
  'loop',
  'throw',
  'test',
  'table',
] as const;
export type Kind = (typeof KINDS)[number];

type OneOrMore<T> = T | T[];

/** A piece of code, of which every field that is given must be true. */
export interface Pattern {
  is?: OneOrMore<Kind>;
  calls?: OneOrMore<string>;
  constructs?: OneOrMore<string>;
  uses?: OneOrMore<string>;
  named?: OneOrMore<string>;
  literal?: OneOrMore<string | number>;
  value?: OneOrMore<string | number>;
  operator?: OneOrMore<string>;
  select?: string;
  anyOf?: Pattern[];
  added?: true;
  not?: OneOrMore<Pattern>;
  with?: OneOrMore<Pattern>;
  without?: OneOrMore<Pattern>;
  inside?: OneOrMore<Pattern>;
  outside?: OneOrMore<Pattern>;
}

const SUBJECTS = 'is calls constructs uses named literal value operator select anyOf'.split(' ');
const NO_SUBJECT = `expected something to look for: ${SUBJECTS.join(', ')}`;

const amount = v.pipe(v.number(), v.integer(), v.minValue(0));
const name = v.pipe(
  text,
  v.check(isName, 'expected a name, or a regular expression such as "/strike/i"'),
);

const value = v.union([name, v.literal(''), v.number()]);

const pattern: v.GenericSchema<Pattern> = v.lazy(() => patternSchema);
const patternFields = {
  is: oneOrMore(v.picklist(KINDS)),
  calls: oneOrMore(name),
  constructs: oneOrMore(name),
  uses: oneOrMore(name),
  named: oneOrMore(name),
  literal: oneOrMore(value),
  value: oneOrMore(value),
  operator: oneOrMore(text),
  select: v.optional(text),
  anyOf: v.optional(v.array(pattern)),
  added: v.optional(v.literal(true)),
  not: oneOrMore(pattern),
  with: oneOrMore(pattern),
  without: oneOrMore(pattern),
  inside: oneOrMore(pattern),
  outside: oneOrMore(pattern),
};
export const patternSchema = v.pipe(
  v.strictObject(patternFields),
  v.check((it) => hasSubject(it), NO_SUBJECT),
);

export const factSchema = v.pipe(
  v.strictObject({
    ...patternFields,
    in: v.optional(v.picklist(['source', 'tests']), 'source'),
    file: v.optional(path),
    each: v.optional(v.union([text, pattern])),
    alike: v.optional(v.literal(true)),
    least: v.optional(amount),
    most: v.optional(amount),
    examples: v.optional(v.literal(true)),
  }),
  v.check((it) => hasSubject(it) !== Boolean(it.examples), `${NO_SUBJECT}; or only "examples"`),
  // Format 1 allowed a selector with no limit.
  v.check(
    (it) => (it.examples ?? it.select ?? it.most ?? it.least) !== undefined,
    'expected "most" or "least"',
  ),
);

export const goalSchema = v.strictObject({
  say: v.pipe(text, v.maxLength(68, 'expected at most 68 characters, to fit one line')),
  facts: v.pipe(v.array(factSchema), v.minLength(1, 'expected at least one fact')),
});

export type Fact = v.InferOutput<typeof factSchema>;
export type Goal = v.InferOutput<typeof goalSchema>;

export function listOf<T>(given: OneOrMore<T> | undefined): T[] {
  return [given ?? []].flat() as T[];
}

/** A name that is written between slashes is a regular expression. */
export function toRegExp(written: string): RegExp | undefined {
  const [, source, flags] = /^\/(.+)\/(i?)$/.exec(written) ?? [];
  return source ? new RegExp(source, flags) : undefined;
}

function isName(written: string): boolean {
  try {
    toRegExp(written);
    return true;
  } catch {
    return false;
  }
}

function hasSubject(fields: object): boolean {
  return SUBJECTS.some((field) => field in fields);
}

function oneOrMore<T>(
  one: v.GenericSchema<T>,
): v.OptionalSchema<v.GenericSchema<OneOrMore<T>>, undefined> {
  return v.optional(v.union([v.array(one), one]));
}
