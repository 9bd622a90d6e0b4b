// What breaks no rule, but would let a learner finish a kata with code that is wrong.
import { modulesOf, type Side } from '../../runner/project';
import { exportedNames, importedModules, select, syntaxAt } from '../../runner/syntax';
import { readTestsAndChecks } from '../checks';
import { readStep } from '../contents';
import { nameOf } from '../goals/code';
import { hasRequirements, type Kata, stepLabel } from '../kata';
import type { KataRunner } from '../kata-runner';
import { readOpenKata } from '../open/open-kata';

export interface Warning {
  code: string;
  message: string;
}

/** Nobody writes a table of this many answers, so a loop over a range is as good as a generator. */
const MANY_ASSERTIONS = 100;
const TAKES_INPUT = ':function[params.length>0]:not(:function *, [accessibility=private] *)';

export async function findWarnings(kata: Kata, runner: KataRunner): Promise<Warning[]> {
  const messages = [await warnOfSteps(kata, runner), await warnOfOpenPractice(kata, runner)];
  return messages.flatMap((message) => (message ? { code: 'unchecked', message } : []));
}

/** A table can take the place of code that an earlier step checked, so only the last ones count. */
async function warnOfSteps(kata: Kata, runner: KataRunner): Promise<string | undefined> {
  const last = kata.steps.at(-1);
  if (!last || !hasInputs(kata, readStep(last).source)) return undefined;
  const first = kata.steps.findLastIndex(({ addsBehaviour }) => addsBehaviour);
  for (const step of kata.steps.slice(first))
    if (await triesMany(readTestsAndChecks(kata, step), readStep(step).source, runner))
      return undefined;
  return `A table of the examples would finish this kata: ${stepLabel(last)} runs no check on generated inputs. Write one in steps/${last.name}/checks/, or finish the one there and take its skip away. docs/checks.md says how.`;
}

async function warnOfOpenPractice(kata: Kata, runner: KataRunner): Promise<string | undefined> {
  if (!hasRequirements(kata)) return undefined;
  const { checks, solution } = readOpenKata(kata);
  const all = { ...checks, only: undefined };
  return hasInputs(kata, solution) && !(await triesMany(all, solution, runner))
    ? 'A table of the examples would finish open practice: it runs no check on generated inputs. Write some in steps/open/checks/. docs/checks.md says how.'
    : undefined;
}

async function triesMany(checks: Side, source: Side, runner: KataRunner): Promise<boolean> {
  const { tests } = await runner.runCached(checks, source);
  const passed = tests.filter(({ status }) => status === 'passed');
  const assertions = passed.reduce((sum, test) => sum + test.assertions, 0);
  return assertions >= MANY_ASSERTIONS || passed.some(({ file }) => usesFastCheck(checks, file));
}

/** A check may leave that to the helpers beside it. */
function usesFastCheck({ files }: Side, check: string): boolean {
  const reached = new Set([check]);
  for (const path of reached) {
    for (const name of importedModules(syntaxAt(files, path))) {
      if (name === 'fast-check') return true;
      reached.add(`${name.replace(/^\./, 'checks')}.ts`);
    }
  }
  return false;
}

function hasInputs({ entries }: Kata, source: Side): boolean {
  const exported = exportedNames(source.files);
  const declaresInput = (path: string): boolean =>
    select(
      syntaxAt(source.files, path),
      'FunctionDeclaration, ClassDeclaration, VariableDeclarator',
    )
      .filter((node) => exported.includes(nameOf({ path, node })))
      .some((node) => select(node, TAKES_INPUT).length > 0);
  return entries.length > 0 || modulesOf(source).some(declaresInput);
}
