// The questions for an idle moment that need no kata: they set the learner's work against itself.
import { type Probe, withProbes } from '../../probes';
import { startsPrograms } from '../../syntax';
import type { Place, Verdict } from '../../verdict';
import type { Visit } from '../progress';
import { linesWritten, type Trial } from './exam';
import { unmissedPieces } from './pieces';

export interface SelfSurvey {
  /** Their tests in other orders. */
  reordered: Verdict[];
  /** Their tests on their source with probes, and the lines that they have written in this step. */
  probed?: { verdict: Verdict; probes: Probe[]; newLines: Place[] };
  /** A piece of the source that their tests do not miss, and their earlier tests with and without it. */
  unmissed: { place: Place; whole: Verdict; without: Verdict }[];
}

/** Reversed, and shuffled. The seeds are fixed, so the same files get the same advice. */
const SEEDS = [0, 1];

export async function gatherSelfSurvey(
  trial: Trial,
  verdict: Verdict,
  visit: Visit,
): Promise<SelfSurvey> {
  const { work, compare } = trial;
  const reordered = [];
  for (const seed of verdict.passed + verdict.failed > 1 ? SEEDS : [])
    reordered.push(await compare({ ...work.tests, seed }, work.source));
  // What runs in another process leaves no trace here.
  if (startsPrograms(work.tests.files)) return { reordered, unmissed: [] };
  return {
    reordered,
    probed: await probe(trial, visit),
    unmissed: verdict.light === 'green' ? await findUnmissed(trial, visit) : [],
  };
}

async function probe(trial: Trial, visit: Visit): Promise<SelfSurvey['probed']> {
  const { work, compare } = trial;
  const newLines = await linesWritten(trial, visit);
  const { source, probes } = withProbes(work.source);
  return { verdict: await compare(work.tests, source), probes, newLines };
}

async function findUnmissed(trial: Trial, { removed }: Visit): Promise<SelfSurvey['unmissed']> {
  const { work, compare, recall } = trial;
  const earlier = await recall(removed?.from);
  if (!earlier) return [];
  const whole = await compare(earlier.tests, work.source);
  const unmissed = [];
  for (const { place, source } of await unmissedPieces(trial))
    unmissed.push({ place, whole, without: await compare(earlier.tests, source) });
  return unmissed;
}
