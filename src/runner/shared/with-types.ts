// Types are checked beside the run. A type error decides the light, so it ends the run early.
import { isDeclaration, isScript } from '../../common/paths';
import { allFiles, type Project } from '../project';
import type { Findings, Problem } from '../verdict';
import { withAnySignal } from './any-signal';
import type { ChildOutcome } from './child';

export const TYPE_CHECK_SECONDS = 30;

/** What the type checker said. One that died has said nothing, and its host throws. */
export type TypeCheck = Exclude<ChildOutcome<Problem[]>, { kind: 'died' }>;

/** The findings of a project that need not be run at all. */
export function withoutRunning(project: Project): Findings | undefined {
  const overLimit = project.tests.overLimit ?? project.source.overLimit;
  if (overLimit) return { cause: 'limit', problems: [overLimit] };
  if (project.tests.only?.length === 0) return { cause: 'no-tests' };
  return [...allFiles(project).keys()].some(isScript) ? undefined : { cause: 'no-tests' };
}

/** These are checked, with all that they import. */
export function rootsToCheck(tests: string[], paths: string[], entries: string[] = []): string[] {
  return [...tests, ...paths.filter((path) => isDeclaration(path) || entries.includes(path))];
}

export async function runWithTypes<Found extends Findings>(
  run: (superseded: AbortSignal) => Promise<Found>,
  check: () => Promise<TypeCheck> | undefined,
  signal?: AbortSignal,
): Promise<Found | Findings> {
  const typeError = new AbortController();
  const [ran, checked] = await Promise.allSettled([
    withAnySignal([typeError.signal, ...(signal ? [signal] : [])], run),
    check()?.then((outcome) => {
      const findings = toFindings(outcome);
      if (findings) typeError.abort();
      return findings;
    }),
  ]);
  if (checked.status === 'rejected') throw checked.reason;
  if (checked.value) return checked.value;
  if (ran.status === 'rejected') throw ran.reason;
  return ran.value;
}

function toFindings(outcome: TypeCheck): Findings | undefined {
  if (outcome.kind === 'done')
    return outcome.reply.length > 0 ? { cause: 'compile', problems: outcome.reply } : undefined;
  const message = `The type check took over ${TYPE_CHECK_SECONDS} s. Look for a type that refers to itself.`;
  return { cause: 'timeout', problems: [{ file: null, line: null, message }] };
}
