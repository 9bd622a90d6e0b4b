// predict: changed files are not run until the learner names their light, so nothing can give it away.
import type { Workspace } from '../../workspace/workspace';
import { hashProject } from '../../runner/project';
import type { Light } from '../../runner/verdict';
import type { State } from '../../workspace/progress';
import { isUnder } from '../../workspace/constraints';

export async function awaitsPrediction(
  workspace: Workspace,
  { progress, last }: State,
): Promise<boolean> {
  if (!isUnder('predict', progress)) return false;
  if (!last) return progress.lights.length > 0;
  return last.hash !== hashProject((await workspace.read()).project);
}

export function describePrediction(predicted: Light, light: Light): string {
  return predicted === light
    ? `${light.charAt(0).toUpperCase()}${light.slice(1)}, as you predicted.`
    : `A surprise: you predicted ${predicted}, and the light was ${light}. Find out why.`;
}
