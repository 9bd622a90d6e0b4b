import { count } from '../common/text';
import type { KataProgress } from './kata-progress';

export interface KataStatus {
  title: string;
  /** The words that invite a first attempt. */
  start: string;
  sideTrip?: boolean;
  progress?: KataProgress;
}

/** The latest kata that is unfinished, or else the next on the path, or else a side trip. */
export function whatNext<Kata extends KataStatus>(katas: Kata[]): { kata: Kata; label: string } {
  const begun = katas
    .filter(({ progress }) => progress)
    .sort((a, b) => b.progress!.time - a.progress!.time);
  const unfinished = begun.find(({ progress }) => !progress!.finished);
  if (unfinished) return { kata: unfinished, label: `Carry on with ${unfinished.title}` };

  const later = katas.slice(katas.indexOf(begun[0]!) + 1);
  const notBegun = [...later, ...katas].filter(({ progress }) => !progress);
  const fresh = notBegun.find(({ sideTrip }) => !sideTrip) ?? notBegun[0];
  if (fresh) return { kata: fresh, label: fresh.start };

  const longestAgo = begun.at(-1)!;
  return { kata: longestAgo, label: `Practise ${longestAgo.title} again` };
}

export function describeProgress({ step, steps, done, finished, attempt }: KataProgress): string {
  const counted = `${done} of ${count(steps, step === null ? 'requirement' : 'step')} done`;
  const standing = !finished ? counted : done < steps ? `Finished, with ${counted}` : 'Finished';
  return standing + (attempt > 1 ? `, attempt ${attempt}` : '');
}
