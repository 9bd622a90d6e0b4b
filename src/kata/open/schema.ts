// The shape of steps/open/requirements.json. `npm run schemas` writes it out for editors.
import * as v from 'valibot';
import { text } from '../field-schemas';
import { KATA_NAME } from '../schema';

const name = v.pipe(
  v.string(),
  v.regex(KATA_NAME, 'expected lower-case letters, digits and dashes'),
);
const path = v.pipe(
  v.string(),
  v.regex(
    /^(src|test)(\/[^./\\:][^/\\:]*)+$/,
    'expected a path in src/ or test/, written with "/"',
  ),
);

const bugSchema = v.strictObject({
  description: text,
  file: path,
  replace: v.record(text, v.string()),
});

const requirementSchema = v.strictObject({
  name,
  title: v.pipe(text, v.maxLength(60, 'expected at most 60 characters, to fit one line')),
  bugs: v.pipe(v.array(bugSchema), v.minLength(1, 'expected at least one bug')),
  alsoTests: v.optional(v.array(name), []),
});

export const requirementsSchema = v.strictObject({
  $schema: v.optional(v.string()),
  files: v.pipe(v.array(path), v.minLength(1, 'expected at least one file')),
  requirements: v.pipe(v.array(requirementSchema), v.minLength(1, 'expected a requirement')),
});

export type RequirementsSettings = v.InferOutput<typeof requirementsSchema>;
export type Requirement = v.InferOutput<typeof requirementSchema>;
export type RequirementBug = v.InferOutput<typeof bugSchema>;
