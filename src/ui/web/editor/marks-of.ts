// What a run has to say about the lines of one file.
import type { Place } from '../../../common/files';
import { mainFailure, testFailure } from '../../../runner/failure';
import type { Log, Variable } from '../../../runner/trace';
import { gist, type TestResult, type Verdict } from '../../../runner/verdict';
import { RETURNED } from '../../../runner/browser/protocol';
import type { Inspection } from '../inspector';

export interface Mark {
  line: number;
  kind: 'red' | 'amber' | 'unreached' | 'ran' | 'values';
  note?: string;
}

/** A test's mark in the gutter. */
export interface TestMark {
  line: number;
  test: TestResult;
  isChosen: boolean;
}

export interface ShownRun extends Inspection {
  verdict: Verdict;
  failureIndex?: number;
  unreached?: Place[];
}

/** How much of a variable's values, or of the logs, stands beside a line. */
const MOST_CHARACTERS = 28;

/** When a test is chosen, they are about that test alone. */
export function marksOf(path: string, run: ShownRun): Mark[] {
  const here = <Item extends Place>(items: Item[] = []): Item[] =>
    items.filter(({ file }) => file === path);
  const traced = here(run.test && run.trace?.lines);
  const logs = here(run.test ? run.trace?.logs : run.verdict.logs);
  const lines = new Set([...traced, ...logs].map(({ line }) => line));
  const values = [...lines].map((line): Mark => {
    const variables = traced.find((it) => it.line === line)?.variables ?? [];
    const notes = [...variables.map(describeVariable), ...describeLogs(logs, line)];
    return { line, kind: 'values', note: notes.join('   ') };
  });
  return [
    ...here(run.test ? [] : run.unreached).map(({ line }): Mark => ({
      line,
      kind: 'unreached',
      note: 'No test reaches this line',
    })),
    ...traced.map(({ line }): Mark => ({ line, kind: 'ran' })),
    ...values.filter(({ note }) => note),
    ...here(failureMarks(run)),
  ];
}

/** The rows of one `it.each` share a line, which shows the first that failed. */
export function testMarksOf(path: string, { verdict, test: chosen }: ShownRun): TestMark[] {
  const tests = verdict.tests.filter(({ file }) => file === path);
  return [...new Set(tests.map(({ line }) => line))].map((line) => {
    const rows = tests.filter((it) => it.line === line);
    const test = rows.find(({ status }) => status === 'failed') ?? rows[0]!;
    return { line, test, isChosen: rows.some((it) => it === chosen) };
  });
}

export function labelOf({ name }: Variable): string {
  return name === RETURNED ? 'returns' : `${name} =`;
}

function failureMarks({ verdict, failureIndex, test, trace }: ShownRun): (Mark & Place)[] {
  if (trace?.endlessLoop)
    return [{ ...trace.endlessLoop, kind: 'amber', note: 'This loop did not end.' }];
  if (test && test.status !== 'failed') return [];
  const failure = test ? testFailure(test) : mainFailure(verdict, failureIndex);
  if (!failure?.file || !failure.line) return [];
  const kind = failure.test === undefined ? 'amber' : 'red';
  return [{ file: failure.file, line: failure.line, kind, note: gist(failure.message).join('\n') }];
}

function describeVariable(variable: Variable): string {
  return `${labelOf(variable)} ${firstFew(variable.values)}`;
}

function describeLogs(logs: Log[], line: number): string[] {
  const texts = logs.filter((it) => it.line === line).map(({ text }) => text.replace(/\s+/g, ' '));
  return texts.length > 0 ? [`logged ${firstFew(texts)}`] : [];
}

function firstFew(texts: string[]): string {
  const isAllSame = texts.length > 1 && new Set(texts).size === 1;
  const all = isAllSame ? `${texts[0]} ×${texts.length}` : texts.join(', ');
  return all.length > MOST_CHARACTERS ? `${all.slice(0, MOST_CHARACTERS)}…` : all;
}
