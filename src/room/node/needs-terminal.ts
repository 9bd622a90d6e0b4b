import { nodeModulesOf } from '../../book/node/practice/needs';
import type { Kata } from '../../kata/kata';

const known = new WeakMap<Kata, boolean>();

/** Whether a kata cannot be done in a browser. Every delivery asks, so it is worked out once. */
export function needsTerminal(kata: Kata): boolean {
  if (!known.has(kata)) known.set(kata, nodeModulesOf(kata).length > 0);
  return known.get(kata)!;
}
