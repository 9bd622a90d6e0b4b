// The shape of kata.json and step.json. `npm run schemas` writes these out for editors.
import * as v from 'valibot';
import { path, text } from './field-schemas';
import { goalSchema } from './goals/schema';

export const KATA_FORMAT = 2;
export const KATA_NAME = /^[a-z0-9]+(-[a-z0-9]+)*$/;

const positive = v.pipe(v.number(), v.gtValue(0, 'expected a number above 0'));

export const kataSchema = v.strictObject({
  $schema: v.optional(v.string()),
  format: v.picklist([1, KATA_FORMAT]),
  name: v.pipe(v.string(), v.regex(KATA_NAME, 'expected lower-case letters, digits and dashes')),
  title: text,
  teaches: text,
  minutes: positive,
  order: v.optional(v.number(), 100),
  sideTrip: v.optional(v.boolean(), false),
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

const phaseSchema = v.strictObject({
  task: v.pipe(text, v.maxLength(150, 'expected at most 150 characters')),
  file: path,
  hints: v.pipe(v.array(text), v.length(2, 'expected two hints: a nudge and the approach')),
  fails: v.optional(failsSchema),
  goals: v.optional(v.array(goalSchema), []),
  question: v.optional(v.pipe(text, v.maxLength(140, 'expected at most 140 characters'))),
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
export type PhaseSettings = v.InferOutput<typeof phaseSchema>;
