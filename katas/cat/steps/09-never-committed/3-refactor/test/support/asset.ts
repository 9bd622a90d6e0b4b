import { join } from 'node:path';

/** The full path of a file in test/assets/. */
export function asset(name: string): string {
  return join(__dirname, '..', 'assets', name);
}
