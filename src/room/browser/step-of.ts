import { twoDigits } from '../../common/text';
import type { Card } from '../stream';

export function stepOf({ kata, step }: Card): string {
  if (step === null) return kata === null ? 'free' : 'open';
  return `step ${twoDigits(step)}`;
}
