// The shape of kata.json and step.json. `npm run schemas` writes these out for editors.
import * as v from 'valibot';

export const KATA_FORMAT = 1;
export const KATA_NAME = /^[a-z0-9]+(-[a-z0-9]+)*$/;

const text = v.pipe(v.string(), v.minLength(1, 'expected some text'));
const positive = v.pipe(v.number(), v.gtValue(0, 'expected a number above 0'));
const path = v.pipe(
  v.string(),
  v.regex(
    /^(?!(.*\/)?\.\.(\/|$))[^/\\:][^\\:]*$/,
    'expected a path inside the project, written with "/", such as "src/main.ts"',
  ),
);

export const kataSchema = v.strictObject({
  $schema: v.optional(v.string()),
  format: v.literal(KATA_FORMAT),
  name: v.pipe(v.string(), v.regex(KATA_NAME, 'expected lower-case letters, digits and dashes')),
  title: text,
  teaches: text,
  minutes: positive,
  order: v.optional(v.number(), 100),
  timeout: v.optional(v.pipe(positive, v.maxValue(3600))),
  entries: v.optional(v.array(path), []),
});

const failsSchema = v.union(
  [
    v.strictObject({ test: text, message: text }),
    v.strictObject({
      file: path,
      code: v.pipe(v.string(), v.regex(/^TS\d+$/, 'expected a code such as "TS2339"')),
    }),
  ],
  'expected { "test", "message" } or { "file", "code" }, each with text',
);

const amount = v.pipe(v.number(), v.integer(), v.minValue(0));

const factSchema = v.union(
  [
    v.strictObject({
      select: text,
      in: v.optional(v.picklist(['source', 'tests']), 'source'),
      file: v.optional(path),
      each: v.optional(text),
      least: v.optional(amount),
      most: v.optional(amount),
    }),
    v.strictObject({ examples: v.literal(true) }),
  ],
  'expected { "select" } with "most" or "least", or { "examples": true }',
);

const goalSchema = v.strictObject({
  say: v.pipe(text, v.maxLength(68, 'expected at most 68 characters, to fit one line')),
  facts: v.pipe(v.array(factSchema), v.minLength(1, 'expected at least one fact')),
});

const phaseSchema = v.strictObject({
  task: v.pipe(text, v.maxLength(150, 'expected at most 150 characters')),
  file: path,
  hints: v.pipe(v.array(text), v.length(2, 'expected two hints: a nudge and the approach')),
  fails: v.optional(failsSchema),
  goals: v.optional(v.array(goalSchema), []),
});

export const stepSchema = v.strictObject({
  $schema: v.optional(v.string()),
  title: text,
  addsBehaviour: v.optional(v.boolean(), true),
  breaks: v.optional(v.boolean(), false),
  drops: v.optional(v.array(text), []),
  phases: v.record(v.string(), phaseSchema),
  bugs: v.optional(v.record(v.string(), text), {}),
  survivors: v.optional(v.array(v.strictObject({ file: path, replacement: v.string() })), []),
});

export type KataSettings = v.InferOutput<typeof kataSchema>;
export type StepSettings = v.InferOutput<typeof stepSchema>;
export type Goal = v.InferOutput<typeof goalSchema>;
export type Fact = v.InferOutput<typeof factSchema>;
export type PhaseSettings = v.InferOutput<typeof phaseSchema>;
