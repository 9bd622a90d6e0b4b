// Writes the JSON Schemas for editors, from the rules that `kata` itself reads a kata by.
const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { toJsonSchema } = require('@valibot/to-json-schema');
const { patternSchema } = require('../src/kata/goals/schema.ts');
const { requirementsSchema } = require('../src/kata/open/schema.ts');
const { kataSchema, stepSchema } = require('../src/kata/schema.ts');

const schemas = {
  'kata.schema.json': toJsonSchema(kataSchema),
  'requirements.schema.json': toJsonSchema(requirementsSchema),
  'step.schema.json': toJsonSchema(stepSchema, {
    definitions: { pattern: patternSchema },
    ignoreActions: ['check'],
  }),
};

if (require.main === module) {
  for (const [name, schema] of Object.entries(schemas)) {
    writeFileSync(join(__dirname, '..', 'schemas', name), `${JSON.stringify(schema, null, 2)}\n`);
  }
}
module.exports = schemas;
