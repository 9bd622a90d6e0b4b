import type { SentAdvice } from '../../protocol';

/** Each message once, with its code. A released client sends no codes, so those are empty. */
export function mergeAdvice(...parts: (SentAdvice | undefined)[]): {
  advice: string[];
  codes: string[];
} {
  const codes = new Map<string, string>();
  for (const part of parts) {
    part?.advice.forEach((message, index) => codes.set(message, part.codes?.[index] ?? ''));
  }
  return { advice: [...codes.keys()], codes: [...codes.values()] };
}
