// Blocks for a lesson, which `verify` finds in the phase that they name.
import { diffFiles, type FileDiff } from '../../diff';
import { type Files, mergeFiles } from '../../files';
import { isScript } from '../../paths';
import { allFiles } from '../../project';
import { failures } from '../../verdict';
import { type DraftPhase, endOf, phaseName } from './draft';
import type { ProvedStep } from './prove';
import { quotableLines } from './reds';

const MOST_LINES = 30;

export function changesOf(step: ProvedStep, phase: DraftPhase): FileDiff[] {
  const before = step.phases[step.phases.indexOf(phase) - 1];
  const start: Files = mergeFiles(
    step.given,
    step.previous ? allFiles(endOf(step.previous).project) : new Map(),
  );
  return diffFiles(before ? allFiles(before.project) : start, allFiles(phase.project), 0);
}

/** The lines that a phase adds, to every script or to one file. */
export function quoteCode(step: ProvedStep, phase: DraftPhase, only?: string): string[] {
  const changes = changesOf(step, phase).filter(({ file }) =>
    only ? file === only : isScript(file),
  );
  return changes.flatMap(({ file, lines }) => {
    const hunks = lines
      .join('\n')
      .split(/^@@.*$/m)
      .map(addedIn)
      .filter(Boolean);
    const quoted = hunks.join('\n// ...\n').split('\n').slice(0, MOST_LINES);
    const info = `${/js/.test(file.slice(-3)) ? 'js' : 'ts'} ${phaseName(step, phase)}/${file}`;
    return hunks.length > 0 ? [block(info, quoted)] : [];
  });
}

export function quoteFailure(step: ProvedStep, phase: DraftPhase): string[] {
  const [problem] = phase.verdict.problems;
  const message = (problem ?? failures(phase.verdict)[0])?.message;
  return message ? [block(`text ${phaseName(step, phase)}`, quotableLines(message))] : [];
}

/** Without the indentation that they share. In a quote, a line that holds `// ...` is a gap. */
function addedIn(hunk: string): string {
  const added = hunk.split('\n').filter((line) => line.startsWith('+'));
  const lines = added.map((line) => (line.includes('// ...') ? '// ...' : line.slice(1)));
  const indent = Math.min(...lines.map((line) => line.search(/\S/)).filter((at) => at >= 0));
  return lines
    .map((line) => line.slice(indent))
    .join('\n')
    .replace(/^\n+|\s+$/g, '');
}

function block(info: string, lines: string[]): string {
  const text = lines.join('\n');
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((it) => it.length)) + 1);
  return `${fence}${info}\n${text}\n${fence}`;
}
