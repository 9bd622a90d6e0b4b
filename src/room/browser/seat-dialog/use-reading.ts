import { useEffect, useState } from 'preact/hooks';
import type { Light } from '../../../runner/verdict';
import type { Card } from '../../stream';
import { ask } from '../host';
import { areNamesHidden } from '../names';
import { type Reading, runShown } from './reading';

export interface LoadedRun {
  number: number;
  /** The host has escaped it. */
  markup: string;
  /** The pair's runs, each with its number in their own attempt. */
  all: { light: Light | null; number: number }[];
}

interface Reader {
  reading: Reading;
  /** The run before stays until the next has come. */
  run?: LoadedRun;
  read(reading: Reading): void;
}

/** Loads the run that the teacher turns to, and again when the pair has a new run or new advice. */
export function useReading(card: Card, onTrouble: (trouble: string) => void): Reader {
  const [asked, read] = useState<Reading>({ card });
  const [run, setRun] = useState<LoadedRun>();
  const reading = { ...asked, card };
  useEffect(() => {
    // A later click may overtake an earlier one.
    let isOvertaken = false;
    void loadRun(reading, onTrouble).then((loaded) => {
      if (loaded && !isOvertaken) setRun(loaded);
    });
    return () => {
      isOvertaken = true;
    };
  }, [asked, card.snapshots, card.advice.join(), areNamesHidden.value]);
  return { reading, run, read };
}

async function loadRun(
  reading: Reading,
  onTrouble: (trouble: string) => void,
): Promise<LoadedRun | undefined> {
  const number = runShown(reading);
  const [markup, all] = await Promise.all([
    ask(`seats/${reading.card.seat}/${number}${areNamesHidden.value ? '?unnamed' : ''}`, onTrouble),
    ask(`seats/${reading.card.seat}/runs`, onTrouble),
  ]);
  if (markup === undefined || all === undefined) return undefined;
  return { number, markup, all: JSON.parse(all) };
}
