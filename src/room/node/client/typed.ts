// The address and the name, as a learner types them.
import * as v from 'valibot';
import { KataError } from '../../../common/errors';
import { roomLimits, nameSchema } from '../../protocol';

export function parseAddress(typed: string): string {
  const whole = typed.includes('://') ? typed.trim() : `http://${typed.trim()}`;
  const url = URL.canParse(whole) ? new URL(whole) : undefined;
  const [, path, code] = /^(.*)\/join\/(\w+)\/?$/i.exec(url?.pathname ?? '') ?? [];
  if (url && /^https?:$/.test(url.protocol) && code)
    return `${url.origin}${path}/join/${code.toLowerCase()}`;
  throw new KataError(
    `"${typed}" is not a join address, which looks like http://HOST:PORT/join/CODE.`,
    'Ask the teacher for it: their page shows it.',
  );
}

export function parseName(typed: string | undefined): string {
  const name = v.safeParse(nameSchema, typed);
  if (name.success) return name.output;
  throw new KataError(
    `the teacher needs a name to know you by, of 1 to ${roomLimits.nameLength} characters.`,
    'Add one, such as --name "Pair 1".',
  );
}
