// Blocks for a lesson, which `verify` finds in the phase that they name.
import { addedLines } from '../common/diff';
import { type Files, mergeFiles, textAt } from '../common/files';
import { isScript } from '../common/paths';
import { allFiles } from '../runner/project';
import { holdsLine, select, syntaxAt } from '../runner/syntax';
import { failures } from '../runner/verdict';
import { GAP } from '../kata/verify/quotes';
import { type DraftPhase, endOf, phaseName } from './draft';
import type { ProvedStep } from './prove';
import { quotableLines } from './reds';

const MOST_LINES = 30;
const SHORT_FUNCTION = 10;

/** The files that a phase grew from. */
export function filesBefore(step: ProvedStep, phase: DraftPhase): Files {
  const before = step.phases[step.phases.indexOf(phase) - 1];
  if (before) return allFiles(before.project);
  return mergeFiles(step.given, step.previous ? allFiles(endOf(step.previous).project) : new Map());
}

/** What a phase adds, to every script or to one file. */
export function quoteCode(step: ProvedStep, phase: DraftPhase, only?: string): string[] {
  const files = allFiles(phase.project);
  const added = addedLines(filesBefore(step, phase), files);
  const paths = [...files.keys()].filter((path) => (only ? path === only : isScript(path)));
  return paths.flatMap((path) => {
    const own = added.filter(({ file }) => file === path).map(({ line }) => line);
    const lines = excerpt(textAt(files, path), [...own, ...shortFunctions(files, path, own)]);
    const info = `${/\.[cm]?jsx?$/.test(path) ? 'js' : 'ts'} ${phaseName(step, phase)}/${path}`;
    return lines.length > 0 ? [block(info, lines.slice(0, MOST_LINES))] : [];
  });
}

export function quoteFailure(step: ProvedStep, phase: DraftPhase): string[] {
  const [problem] = phase.verdict.problems;
  const message = (problem ?? failures(phase.verdict)[0])?.message;
  return message ? [block(`text ${phaseName(step, phase)}`, quotableLines(message))] : [];
}

/** A diff may cut across functions, so the short ones that it touches are quoted whole. */
function shortFunctions(files: Files, path: string, lines: number[]): number[] {
  return select(syntaxAt(files, path), 'FunctionDeclaration, MethodDefinition')
    .filter((node) => lines.some((line) => holdsLine(node, line)))
    .map(({ loc: { start, end } }) =>
      Array.from({ length: end.line - start.line + 1 }, (_, at) => start.line + at),
    )
    .filter(({ length }) => length <= SHORT_FUNCTION)
    .flat();
}

/** These lines of a text, less the indentation that they share, with a gap for all between them. */
function excerpt(text: string, wanted: number[]): string[] {
  // A quote cannot hold the mark of a gap as a part of a line.
  const isShown = (line: string, at: number): boolean =>
    wanted.includes(at + 1) && !line.includes(GAP);
  const lines = text.split('\n');
  const indent = Math.min(
    ...lines
      .filter(isShown)
      .filter((line) => line.trim())
      .map((line) => line.search(/\S/)),
  );
  const marked = lines.map((line, at) =>
    isShown(line, at) ? line.slice(indent) : line.trim() && GAP,
  );
  const isCode = (line: string): boolean => line !== GAP && line.trim() !== '';
  return marked
    .slice(Math.max(marked.findIndex(isCode), 0), marked.findLastIndex(isCode) + 1)
    .filter((line, at, all) => isCode(line) || all.slice(0, at).findLast(Boolean) !== GAP);
}

function block(info: string, lines: string[]): string {
  const text = lines.join('\n');
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((it) => it.length)) + 1);
  return `${fence}${info}\n${text}\n${fence}`;
}
