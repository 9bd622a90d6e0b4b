// The questions for an idle moment that need no kata: they set the learner's work against itself.
import { type Probe, withProbes } from '../../runner/probes';
import { startsPrograms } from '../../runner/syntax';
import type { Verdict } from '../../runner/verdict';
import type { Place } from '../../common/files';
import type { StepState } from '../../workspace/step-state';
import { linesWritten, type RunContext } from './run-context';
import { unmissedPieces } from './pieces';

export interface OwnWorkEvidence {
  /** Their tests in other orders. */
  reordered: Verdict[];
  /** Their tests on their source with probes, and the lines that they have written in this step. */
  probed?: { verdict: Verdict; probes: Probe[]; newLines: Place[] };
  /** A piece of the source that their tests do not miss, and their earlier tests with and without it. */
  unmissed: { place: Place; whole: Verdict; without: Verdict }[];
}

/** Reversed, and shuffled. The seeds are fixed, so the same files get the same advice. */
const SEEDS = [0, 1];

export async function gatherOnOwnWork(
  context: RunContext,
  verdict: Verdict,
  visit: StepState,
): Promise<OwnWorkEvidence> {
  const { work, runCached } = context;
  const reordered = [];
  for (const seed of verdict.passed + verdict.failed > 1 ? SEEDS : [])
    reordered.push(await runCached({ ...work.tests, seed }, work.source));
  // What runs in another process leaves no trace here.
  if (startsPrograms(work.tests.files)) return { reordered, unmissed: [] };
  return {
    reordered,
    probed: await probe(context, visit),
    unmissed: verdict.light === 'green' ? await findUnmissed(context, visit) : [],
  };
}

async function probe(context: RunContext, visit: StepState): Promise<OwnWorkEvidence['probed']> {
  const { work, runCached } = context;
  const newLines = await linesWritten(context, visit);
  const { source, probes } = withProbes(work.source);
  return { verdict: await runCached(work.tests, source), probes, newLines };
}

async function findUnmissed(
  context: RunContext,
  { removed }: StepState,
): Promise<OwnWorkEvidence['unmissed']> {
  const { work, runCached, recall } = context;
  const earlier = await recall(removed?.from);
  if (!earlier) return [];
  const whole = await runCached(earlier.tests, work.source);
  const unmissed = [];
  for (const { place, source } of await unmissedPieces(context))
    unmissed.push({ place, whole, without: await runCached(earlier.tests, source) });
  return unmissed;
}
