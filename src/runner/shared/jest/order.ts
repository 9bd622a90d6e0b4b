// Runs a file's tests in another order. Jest's own `randomize` cannot reverse, and lists results as
// they ran. So we reorder jest-circus's tree of tests, and put it back before results are read.
import type { Circus } from '@jest/types';
import { sha1 } from '@noble/hashes/legacy';

/** Reorders a block and all in it. The function that it returns restores the written order. */
export function reorder(block: Circus.DescribeBlock, seed: number): () => void {
  const written = block.children;
  const inner = written.flatMap((child) => (child.type === 'test' ? [] : reorder(child, seed)));
  block.children = seed === 0 ? written.toReversed() : shuffle(written, seed);
  return () => {
    block.children = written;
    inner.forEach((restore) => restore());
  };
}

/** Each item draws a lot, made of the seed and its position, so a seed always gives one order. */
function shuffle<T>(items: T[], seed: number): T[] {
  const lotAt = (position: number): number =>
    new DataView(sha1(`${seed} ${position}`).buffer).getUint32(0);
  return items
    .map((item, position) => ({ item, lot: lotAt(position) }))
    .sort((a, b) => a.lot - b.lot)
    .map(({ item }) => item);
}
