// Which tests of one step the next step no longer has, under any name.
import type { Project } from '../../runner/project';
import { select, statementAt, syntaxAt, type SyntaxNode } from '../../runner/syntax';
import { failures, type TestResult, type Verdict } from '../../runner/verdict';
import { readStep } from '../contents';
import { stepLabel } from '../kata';
import type { KataRunner } from '../kata-runner';
import type { StepContext } from './rule';

export async function checkKeepsTests({ kata, step, runner }: StepContext): Promise<string[]> {
  const before = kata.steps[step.number - 2];
  const [old, now] = [before && readStep(before), readStep(step)];
  const gone = old ? await findGone(old, now, runner) : [];
  const dropped = old ? await findDrops(old, now, runner) : [];
  return [
    ...dropped
      .filter((name) => !step.drops.some((title) => isCalled(name, title)))
      .map(
        (name) =>
          `it drops the test "${name}" of ${stepLabel(before!)}. If that is meant, list it in "drops"`,
      ),
    ...step.drops
      .filter((title) => !gone.some(({ name }) => isCalled(name, title)))
      .map((title) => `"drops" lists "${title}", but no test of that name ends with this step`),
  ];
}

/** A kata names a test by its full name, or by its title alone. */
export function isCalled(name: string, title: string): boolean {
  return name === title || name.endsWith(` ${title}`);
}

/** A test that was renamed, or became a row of a table, has an heir and is not dropped. */
export async function findDrops(old: Project, now: Project, runner: KataRunner): Promise<string[]> {
  const gone = await findGone(old, now, runner);
  if (gone.length === 0) return [];
  // A test that gets a wrong answer from the old source says something new.
  const telling = failures(await runner.runCached(now.tests, old.source));
  const isSameInterface = (await runner.runCached(old.tests, now.source)).light === 'green';
  const heirs = (await findGone(now, old, runner)).filter(
    (test) => !isSameInterface || !telling.some(({ name }) => name === test.name),
  );
  return gone.flatMap((test) => {
    const example = exampleOf(test, old);
    const holdsExample = (heir: TestResult): boolean =>
      example.length > 0 && example.every((word) => wordsOf(heir, now).includes(word));
    const index = heirs.findIndex((it) => it.title === (test.title ?? '') || holdsExample(it));
    if (index !== -1) heirs.splice(index, 1);
    return index === -1 ? [test.name] : [];
  });
}

/** The tests that run in `old`, and whose names do not in `now`. */
export async function findGone(
  old: Project,
  now: Project,
  runner: KataRunner,
): Promise<TestResult[]> {
  const before = await runner.runCached(old.tests, old.source);
  const after = await runner.runCached(now.tests, now.source);
  if (before.light === 'amber' || after.light === 'amber') return [];
  const names = testsRun(after).map(({ name }) => name);
  return testsRun(before).filter(({ name }) => {
    const index = names.indexOf(name);
    if (index !== -1) names.splice(index, 1);
    return index === -1;
  });
}

export function testsRun({ tests }: Verdict): TestResult[] {
  return tests.filter(({ status }) => status !== 'skipped');
}

/** The values that a test spells out, or for want of any, the names that it uses. */
function exampleOf(test: TestResult, project: Project): string[] {
  const statement = statementAt(syntaxAt(project.tests.files, test.file), test.line);
  if (!statement) return [];
  const [title] = select(statement, 'ExpressionStatement > CallExpression > .arguments');
  const values = select(statement, 'Literal').filter((node) => node !== title);
  return (values.length > 0 ? values : select(statement, 'Identifier')).map(toWord);
}

/** All that a test spells out, with the constants that it names, since a table may be one. */
function wordsOf(test: TestResult, project: Project): string[] {
  const file = syntaxAt(project.tests.files, test.file);
  const statement = statementAt(file, test.line);
  const words = (node: SyntaxNode): string[] => select(node, 'Literal, Identifier').map(toWord);
  const own = statement ? words(statement) : [];
  const constants = select(file, 'VariableDeclarator').filter((it) => own.includes(words(it)[0]!));
  return [...own, ...constants.flatMap(words)];
}

function toWord({ name, value }: SyntaxNode): string {
  return name ?? `${typeof value} ${String(value)}`;
}
