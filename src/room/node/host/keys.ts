import { randomBytes, randomInt, timingSafeEqual } from 'node:crypto';

/** What a room's addresses are made of. */
export interface Keys {
  port: number;
  /** Lets a learner join. */
  code: string;
  /** The teacher's. */
  secret: string;
}

/** A code is copied from a projector, so it has no characters that look alike. */
const CODE_CHARACTERS = 'abcdefghjkmnpqrstuvwxyz23456789';

export function newCode(): string {
  return Array.from({ length: 8 }, () => CODE_CHARACTERS[randomInt(CODE_CHARACTERS.length)]).join(
    '',
  );
}

export function newSecret(): string {
  return randomBytes(16).toString('hex');
}

export function isSameKey(given: string, wanted: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(wanted)];
  return a.length === b.length && timingSafeEqual(a, b);
}
