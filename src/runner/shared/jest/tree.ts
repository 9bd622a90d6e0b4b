// jest-circus keeps a file's tests as a tree of blocks.
import type { Circus } from '@jest/types';

export function testsIn({ children }: Circus.DescribeBlock): Circus.TestEntry[] {
  return children.flatMap((child) => (child.type === 'test' ? child : testsIn(child)));
}

export function fullName({ name, parent }: Circus.TestEntry | Circus.DescribeBlock): string {
  return parent ? `${fullName(parent)} ${name}`.trim() : '';
}
