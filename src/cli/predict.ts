// The constraint `predict` without the watch. Only a person at a terminal is asked.
import type { Coach } from '../coach/coach';
import { describePrediction } from '../coach/constraints/predict';
import type { ConstrainedCheck } from '../coach/constraints/tcr';
import type { Light } from '../runner/verdict';
import { canAsk, type Options } from './options';
import { LIGHT_KEYS } from '../ui/terminal/watch/keys';

/** Checks under the workspace's constraints, and asks for the light first if one of them wants it. */
export async function playWithPrompt(
  coach: Coach,
  options: Options,
  mayTakeBack = true,
): Promise<ConstrainedCheck> {
  const result = await coach.checkWithConstraints({ mayHold: canAsk(options), mayTakeBack });
  if (result) return result;
  const predicted = await askForLight();
  const answer: string[] = [];
  const answered = (await coach.checkWithConstraints({
    predicted,
    mayTakeBack,
    onLight: ({ light }) => answer.push(describePrediction(predicted, light)),
  }))!;
  return { ...answered, said: [...answer, ...answered.said] };
}

async function askForLight(): Promise<Light> {
  const { createInterface } = await import('node:readline');
  const prompt = 'Which light will show? Type r, g or a (red, green, amber): ';
  const terminal = createInterface({ input: process.stdin, output: process.stdout, prompt });
  terminal.prompt();
  for await (const line of terminal) {
    const typed = line.trim().toLowerCase();
    const light = LIGHT_KEYS[typed.charAt(0)];
    if (light?.startsWith(typed)) {
      terminal.close();
      return light;
    }
    terminal.prompt();
  }
  // Ctrl-C or Ctrl-D.
  process.exit(130);
}
