import { statSync } from 'node:fs';
import { listNames, unlessMissing } from './disk';

/** What Finder and Explorer leave, unseen, in a folder that they have shown. */
const LITTER = /^(\.DS_Store|Thumbs\.db|desktop\.ini)$/i;

/** Whether a folder is free to fill: it is not there yet, or holds nothing of the user's. */
export function isVacant(dir: string, ours: string[] = []): boolean {
  const isFile = unlessMissing(() => statSync(dir))?.isFile();
  return !isFile && listNames(dir).every((name) => LITTER.test(name) || ours.includes(name));
}
