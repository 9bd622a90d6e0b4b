// A few counts of a whole practice, and the summary that they make at its end. There is no score.
import { count } from '../common/text';
import type { Light } from '../runner/verdict';
import type { Progress } from '../workspace/progress';

/** A workspace from before there was a tally gets none, since it would leave the first runs out. */
export function tallyAfter(
  { tally, lights }: Progress,
  light: Light,
  predicted?: Light,
): Progress['tally'] {
  if (!tally) return undefined;
  const isReturn = light === 'green' && (lights.at(-1) ?? 'green') !== 'green';
  return {
    runs: tally.runs + 1,
    returns: tally.returns + Number(isReturn),
    predictions: tally.predictions + Number(predicted !== undefined),
    surprises: tally.surprises + Number(predicted !== undefined && predicted !== light),
  };
}

export function sumUp({ requirements, results, greenTests, tally }: Progress): string {
  const amount = (result: string): number =>
    Object.values(results).filter((it) => it === result).length;
  const skipped = amount('skipped') > 0 ? ` and ${amount('skipped')} skipped` : '';
  const done = requirements
    ? count(requirements.length, 'requirement')
    : count(amount('done'), 'step');
  const sentences = [`${done} done${skipped}, with ${count(greenTests.length, 'test')}.`];
  if (tally) {
    const returns =
      tally.returns > 0 ? `, and you came back to green ${count(tally.returns, 'time')}` : '';
    sentences.push(`It took ${count(tally.runs, 'run')}${returns}.`);
  }
  if (tally?.predictions)
    sentences.push(
      `${count(tally.predictions, 'prediction')} held ${count(tally.surprises, 'surprise')}.`,
    );
  return sentences.join(' ');
}
