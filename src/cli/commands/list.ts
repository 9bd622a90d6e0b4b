import { hasRequirements } from '../../core/kata/kata';
import { twoDigits } from '../../core/text';
import { listKatas } from '../../node/kata/catalogue';
import { chooseKata } from '../choose-kata';
import type { ExitCode, Options } from '../options';
import { asTyped, columns, paint, plain, report } from '../print/output';

const WITH_STEPS =
  '`kata show 1` shows a lesson, `kata start` begins, and --kata NAME picks a kata.';
const WITHOUT_STEPS = '`kata show statement` shows it, and `kata start` begins.';
const ALSO_OPEN = '`kata start --open` gives no steps: you choose the tests.';

export function run(options: Options): ExitCode {
  const kata = chooseKata(options);
  const builtIn = listKatas();
  const katas = builtIn.some(({ dir }) => dir === kata.dir) ? builtIn : [...builtIn, kata];
  const about = katas.map(({ name, title, teaches, minutes }) => ({
    name,
    title,
    teaches,
    minutes,
  }));
  const steps = kata.steps.map(({ number, name, title, phases }) => ({
    number,
    name,
    title,
    phases: phases.map((phase) => phase.name),
  }));

  report(options, { kata: kata.name, katas: katas.map(({ name }) => name), about, steps }, () => [
    paint.bold('Katas, in the suggested order'),
    ...columns(
      about.map(({ name, teaches, minutes }) => ['', name, `${minutes} min`, plain(teaches)]),
    ),
    '',
    paint.bold(
      steps.length > 0 ? `Steps of ${kata.name}` : `${kata.name} has a statement and no steps`,
    ),
    ...columns(
      kata.steps.map(({ number, title, phases }) => [
        '',
        twoDigits(number),
        plain(title),
        paint.dim(phases.map(({ kind }) => kind).join(' ')),
      ]),
    ),
    '',
    asTyped(steps.length > 0 ? WITH_STEPS : WITHOUT_STEPS),
    ...(steps.length > 0 && hasRequirements(kata) ? [asTyped(ALSO_OPEN)] : []),
  ]);
  return 0;
}
