// What makes requirements fair: every example of one catches its bugs, and no example of another does.
import { filterFiles } from '../../common/files';
import { modulesOf } from '../../runner/project';
import { exportedNames, select, syntaxAt, usesAny } from '../../runner/syntax';
import { firstTrouble, type TestResult, type Verdict } from '../../runner/verdict';
import type { KataRunner } from '../kata-runner';
import {
  checksOf,
  isGenerated,
  type OpenKata,
  readOpenStatement,
  withBug,
} from '../open/open-kata';
import type { Requirement } from '../open/schema';
import type { VerifyRule } from './rule';

export interface OpenContext {
  open: OpenKata;
  runner: KataRunner;
  /** The checks on the solution. */
  verdict: Verdict;
}

export const requirementRules: Record<string, VerifyRule<OpenContext>> = {
  'requirements-met': checkRequirementsMet,
  'bugs-break-everywhere': checkBugsBreakEverywhere,
  'bugs-break-no-more': checkBugsBreakNoMore,
  'statement-names': checkStatementNames,
};

function checkRequirementsMet({ open: { requirements }, verdict }: OpenContext): string[] {
  if (verdict.light !== 'green')
    return [`the checks do not pass on the solution: ${firstTrouble(verdict)}`];
  const isOwned = (test: TestResult): boolean =>
    requirements.some((it) => checksOf(it, { ...verdict, tests: [test] }).length > 0);
  const strays = verdict.tests.filter((test) => !isOwned(test));
  return [
    ...requirements
      .filter((it) => checksOf(it, verdict).every(isGenerated))
      .map(({ name }) => `"${name}" has no example. Write them in checks/${name}.test.ts`),
    ...strays.map((test) => {
      const help = isGenerated(test) ? '. Start its title with the name of one, and a colon' : '';
      return `"${test.name}" in ${test.file} is skipped, or is for no requirement${help}`;
    }),
  ];
}

async function checkBugsBreakEverywhere({ open, runner, verdict }: OpenContext): Promise<string[]> {
  const wrong: string[] = [];
  for (const requirement of verdict.light === 'green' ? open.requirements : []) {
    for (const bug of requirement.bugs) {
      const onBug = await runner.runCached(open.checks, withBug(open, bug));
      const unmoved = checksOf(requirement, onBug).find(({ status }) => status === 'passed');
      const which = `the bug of "${requirement.name}" that ${bug.description}`;
      if (onBug.light === 'amber')
        wrong.push(`the checks cannot run on ${which}: ${firstTrouble(onBug)}`);
      else if (unmoved)
        wrong.push(`"${unmoved.name}" passes on ${which}, so that fair test would not count`);
    }
  }
  return wrong;
}

async function checkBugsBreakNoMore({ open, runner, verdict }: OpenContext): Promise<string[]> {
  const wrong: string[] = [];
  for (const { name, bugs } of verdict.light === 'green' ? open.requirements : []) {
    const onBugs: Verdict[] = [];
    for (const bug of bugs) onBugs.push(await runner.runCached(open.checks, withBug(open, bug)));
    for (const other of open.requirements) {
      const isAllowed = other.name === name || other.alsoTests.includes(name);
      const example = isAllowed ? undefined : findCatchingAll(other, onBugs);
      if (!example) continue;
      wrong.push(
        `"${example.name}" is an example of "${other.name}", and would count for "${name}" too. Narrow the bugs of "${name}", or put it in the "alsoTests" of "${other.name}"`,
      );
    }
  }
  return wrong;
}

function findCatchingAll(requirement: Requirement, onBugs: Verdict[]): TestResult | undefined {
  const runs = onBugs.map((onBug) => checksOf(requirement, onBug));
  return runs[0]?.find((_, index) => runs.every((run) => run[index]?.status === 'failed'));
}

function checkStatementNames({ open }: OpenContext): string[] {
  const { kata, solution, checks, files } = open;
  const statement = readOpenStatement(kata);
  const words = new Set(statement.match(/[\p{L}\p{N}_$]+/gu));
  const members = modulesOf(solution)
    .flatMap((path) => select(syntaxAt(solution.files, path), PUBLIC_MEMBER))
    .flatMap(({ name }) => name ?? []);
  const ownChecks = filterFiles(checks.files, (path) => !NOT_AUTHORS.test(path));
  const used = [...exportedNames(solution.files), ...members].filter((it) =>
    usesAny(ownChecks, [it]),
  );
  const lacking = [
    ...files.filter((it) => !statement.includes(it)),
    ...used.filter((it) => !words.has(it)),
  ];
  return [...new Set(lacking)].map(
    (it) => `the statement does not name ${it}, which a learner needs`,
  );
}

const NOT_AUTHORS = /^checks\/(solution\/|compare\.ts$)/;
const PUBLIC_MEMBER = `:matches(MethodDefinition, PropertyDefinition, TSPropertySignature,
  TSMethodSignature):not([accessibility="private"], [kind="constructor"]) > .key`;
