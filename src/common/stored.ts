import * as v from 'valibot';
import { errorMessage, KataError } from './errors';
import { decode } from './text';

/** Parses a JSON file and checks its shape. A mistake names the file, the field and what was expected. */
export function parseStored<T>(
  bytes: Uint8Array,
  file: string,
  schema: v.GenericSchema<unknown, T>,
  format?: number,
): T {
  const data = parseJson(bytes, file);
  if (format !== undefined) refuseNewer(data, file, format);
  const result = v.safeParse(schema, data);
  if (result.success) return result.output;
  throw new KataError(
    `${file}: ${result.issues.map(describe).join('; ')}.`,
    'Mend it, and try again.',
  );
}

export class NewerFormatError extends KataError {}

function refuseNewer(data: unknown, what: string, newest: number): void {
  const { format } = Object(data) as { format?: unknown };
  if (typeof format !== 'number' || format <= newest) return;
  throw new NewerFormatError(
    `${what} has format ${format}, and this workbook reads formats up to ${newest}.`,
    'Update the workbook. Nothing was changed.',
  );
}

function parseJson(bytes: Uint8Array, file: string): unknown {
  try {
    return JSON.parse(decode(bytes));
  } catch (error) {
    throw new KataError(
      `${file} is not valid JSON: ${errorMessage(error)}.`,
      'Look for a missing quote or comma, a comma too many, or a comment.',
    );
  }
}

function describe(issue: v.BaseIssue<unknown>): string {
  const field = `field "${v.getDotPath(issue) ?? '(top)'}"`;
  if (issue.expected === 'never') return `${field} is unknown: check its spelling`;
  if (issue.received === 'undefined') return `${field} is missing`;
  // Our schemas word their own messages as "expected …".
  const isOurs = issue.message.startsWith('expected');
  return `${field}: ${isOurs ? issue.message : `expected ${issue.expected}`}, but found ${issue.received}`;
}
