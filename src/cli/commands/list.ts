import { hasRequirements, type Kata } from '../../kata/kata';
import { twoDigits } from '../../common/text';
import { listKatas } from '../../kata/node/catalogue';
import { type WorkspaceSummary, summariseWorkspaces } from '../../workspace/node/summaries';
import { chooseKata } from '../choose-kata';
import type { Options } from '../options';
import { asTyped, columns, type ExitCode, paint, plain, report } from '../../ui/terminal/output';
import { describeWorkspaces } from '../../ui/terminal/progress';
import { type ListedKata, suggest } from '../what-next';

const PATH = 'The path: each kata builds on those before it';
const WITH_STEPS =
  '`kata show 1` shows a lesson, `kata start` begins, and --kata NAME picks a kata.';
const WITHOUT_STEPS = '`kata show statement` shows it, and `kata start` begins.';
const ALSO_OPEN = '`kata start --open` gives no steps: you choose the tests.';

export function run(options: Options): ExitCode {
  const kata = chooseKata(options);
  const builtIn = listKatas();
  const katas = builtIn.some(({ dir }) => dir === kata.dir) ? builtIn : [...builtIn, kata];
  const names = katas.map(({ name }) => name);
  const workspaces = summariseWorkspaces(options.workspace, builtIn);
  const about = katas.map(({ name, title, teaches, minutes, sideTrip }) => ({
    name,
    title,
    teaches,
    minutes,
    sideTrip,
  }));
  const next = suggest(
    katas.map((it) => toListed(it, builtIn, workspaces)),
    options.workspace,
  );
  const steps = kata.steps.map(({ number, name, title, phases }) => ({
    number,
    name,
    title,
    phases: phases.map((phase) => phase.name),
  }));

  report(options, { kata: kata.name, katas: names, about, steps, workspaces, next }, () => [
    ...describeKatas(katas, builtIn.length),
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
    ...describeWorkspaces(workspaces, names),
    asTyped(steps.length > 0 ? WITH_STEPS : WITHOUT_STEPS),
    ...(steps.length > 0 && hasRequirements(kata) ? [asTyped(ALSO_OPEN)] : []),
    '',
    plain(asTyped(`${next.say}: \`${next.command}\``)),
  ]);
  return 0;
}

/** The first `builtIn` of them are the workbook's. */
function describeKatas(
  katas: Pick<Kata, 'name' | 'teaches' | 'minutes' | 'sideTrip'>[],
  builtIn: number,
): string[] {
  const headings = katas.map(({ sideTrip }, index) => {
    if (index >= builtIn) return 'Your own';
    return sideTrip ? 'Side trips, for any time after the first' : PATH;
  });
  const rows = columns(
    katas.map(({ name, teaches, minutes }, index) => [
      '',
      headings[index] === PATH ? String(index + 1) : '',
      name,
      `${minutes} min`,
      plain(teaches),
    ]),
  );
  return [...new Set(headings)].flatMap((heading) => [
    paint.bold(heading),
    ...rows.filter((_, index) => headings[index] === heading),
    '',
  ]);
}

type Named = Pick<Kata, 'name' | 'title' | 'dir' | 'sideTrip'>;

function toListed(
  { name, title, dir, sideTrip }: Named,
  builtIn: Named[],
  workspaces: WorkspaceSummary[],
): ListedKata {
  const isOwn = !builtIn.some((it) => it.dir === dir);
  const progress = workspaces.filter((it) => it.kata === name && it.isOwn === isOwn);
  // A bare name would mean the workbook's kata of that name.
  return { title, sideTrip, typed: isOwn ? dir : name, progress };
}
