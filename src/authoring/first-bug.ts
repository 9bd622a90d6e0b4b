// With no earlier source to compare with, only a bug can tell whether the learner wrote the test.
import { type Files, filterFiles, textAt, textFiles } from '../common/files';
import { modulesOf, overlay, type Side } from '../runner/project';
import { select, syntaxAt, withoutNode } from '../runner/syntax';
import type { KataRunner } from '../kata/kata-runner';
import { missesAny } from '../kata/verify/red-checked';
import { type DraftStep, endOf } from './draft';

export const FIRST_BUG = { name: 'not-written-yet', description: "lacks this step's code" };

/** The files of a bug that the step's tests catch, and the earlier tests do not. */
export async function findBug(
  step: DraftStep,
  earlier: Side,
  runner: KataRunner,
): Promise<Files | undefined> {
  const { tests, source } = endOf(step).project;
  const atRed = step.phases
    .filter(({ verdict }) => verdict.light === 'red')
    .map(({ project }) => project.source.files);
  for (const files of [...atRed, ...modulesOf(source).flatMap((path) => faultsIn(source, path))]) {
    const faulty = overlay(source, files);
    const isCaught = (await runner.runCached(tests, faulty)).failed > 0;
    if (isCaught && (await missesAny(earlier, source, [faulty], runner))) return files;
  }
  return undefined;
}

/** The file with one function emptied, one exported value taken out, or one class made to throw. */
function faultsIn(source: Side, path: string): Files[] {
  const [file, text] = [syntaxAt(source.files, path), textAt(source.files, path)];
  const emptied = [
    ...select(file, ':function'),
    ...select(file, 'ExportNamedDeclaration > * > VariableDeclarator > .init:not(:function)'),
  ].map((node) => filterFiles(withoutNode(source, path, node).files, (it) => it === path));
  const throwing = select(file, 'ClassBody').map(({ start }) => {
    const field = "\n  ready = (() => {\n    throw new Error('Not written yet');\n  })();\n";
    return textFiles({ [path]: text.slice(0, start + 1) + field + text.slice(start + 1) });
  });
  return [...emptied, ...throwing];
}
