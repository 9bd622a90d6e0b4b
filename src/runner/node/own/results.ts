// Gathers what a project's own runner reports, in the shape and the words of our own findings.
import { relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { withSlashes } from '../../../node/disk';
import { limits } from '../../limits';
import { type RunLocation, toFailure } from '../../shared/jest/failure';
import type { Send } from '../../shared/messages';
import type { Problem, TestResult } from '../../verdict';
import type { OwnReply } from './protocol';

/** As ts-jest prints it, with or without colours. */
const TYPE_ERROR = /^\s*(.+?)(?::(\d+):\d+ - |\((\d+),\d+\): )error (TS\d+): (.*)/gm;
/** Where a parser names its place, since its stack has none of the project's. */
const SYNTAX_PLACE = /([^\s:'"[(]+\.[cm]?[jt]sx?)(?::(\d+):\d+|: .*\((\d+):\d+\))/;

/** Vite runs a copy of its config, under this name. */
const COMPILED_CONFIG = /(?:node_modules\/\.vite-temp\/)?([\w.-]+?)\.timestamp-[\w-]+\.mjs/g;

/** What Jest and Vitest say of a marked test that passes. */
const MARKED_PASSES = /it was supposed to fail|Expect test to fail/;
const REASON_UNKNOWN = 'Your runner does not say why. To see that, take the mark off for a moment.';

export interface ReportedTest extends Pick<
  TestResult,
  'name' | 'title' | 'status' | 'assertions' | 'todo'
> {
  /** With `it.failing`, or Vitest's `it.fails`. Jest tells us only since 30. */
  isMarked?: boolean;
  line?: number;
  /** Its failure's message and stack. */
  report?: string;
}

export class Results {
  snapshotsWritten = 0;
  private readonly tests: TestResult[] = [];
  private readonly problems: Problem[] = [];
  private output = '';
  private readonly site: RunLocation;

  constructor(
    dir: string,
    private readonly send: Send,
  ) {
    // Vite spells paths with slashes on every system, and an ES module's stack has addresses.
    const prefixes = [`${pathToFileURL(dir).href}/`, dir + sep, `${withSlashes(dir)}/`];
    this.site = { dir, prefixes };
  }

  /** The time limit starts again. */
  noteProgress(): void {
    this.send({ type: 'warm' });
    this.send({ type: 'running', file: null });
  }

  addTest(absolute: string, { report = '', line = 1, isMarked, ...test }: ReportedTest): void {
    const { message, place } = this.read(report);
    const result = {
      ...test,
      file: this.pathOf(absolute),
      line,
      message,
      ...(place && { failedAt: place }),
    };
    this.tests.push(isMarked ? { ...result, unmarked: withoutMark(result) } : result);
  }

  /** For an error outside any test: in a file that does not load, or with no file, in the run as a whole. */
  addError(error: unknown, absolute?: string): void {
    const { message, place } = this.read(reportOf(error));
    const typeErrors = [...message.matchAll(TYPE_ERROR)].map(
      ([, file, line, other, code, text]) => ({
        file: withSlashes(file!),
        line: Number(line ?? other),
        code,
        message: text!,
      }),
    );
    const [, named, line, other] = SYNTAX_PLACE.exec(message) ?? [];
    const where = named ? { file: withSlashes(named), line: Number(line ?? other) } : place;
    const own = { file: absolute ? this.pathOf(absolute) : null, line: null };
    for (const problem of typeErrors.length > 0 ? typeErrors : [{ ...own, ...where, message }]) {
      const isKnown = this.problems.some(
        (it) => it.file === problem.file && it.message === problem.message,
      );
      if (!isKnown) this.problems.push(problem);
    }
  }

  addOutput(text: string): void {
    if (this.output.length <= limits.outputBytes) this.output += stripVTControlCharacters(text);
  }

  toReply(): OwnReply {
    const { problems, output, snapshotsWritten } = this;
    const isCompile = problems.length > 0 && problems.every(({ code }) => code);
    return {
      // Files run side by side, and end in any order.
      tests: this.tests.toSorted((a, b) => Number(a.file > b.file) - Number(a.file < b.file)),
      problems,
      ...(isCompile && { cause: 'compile' }),
      output: output.slice(0, limits.outputBytes),
      outputCut: output.length > limits.outputBytes,
      snapshotsWritten,
    };
  }

  /** A frame of an installed package is no place in the project. */
  private read(report: string): ReturnType<typeof toFailure> {
    const { dir, prefixes } = this.site;
    const lines = stripVTControlCharacters(report)
      .split('\n')
      .filter((line) => !/^\s+at .*node_modules/.test(line));
    const text = prefixes.reduce(
      (rest, prefix) => rest.replaceAll(prefix, '\0'),
      lines.join('\n').replace(COMPILED_CONFIG, '$1'),
    );
    return toFailure(text, { dir, prefixes: ['\0'] });
  }

  private pathOf(absolute: string): string {
    return withSlashes(relative(this.site.dir, absolute));
  }
}

/** Undefined if the test was skipped, or if it was a hook that failed. */
function withoutMark(test: TestResult): TestResult | undefined {
  if (test.status === 'passed') return { ...test, status: 'failed', message: REASON_UNKNOWN };
  return MARKED_PASSES.test(test.message) ? { ...test, status: 'passed', message: '' } : undefined;
}

function reportOf(error: unknown): string {
  const { message = '', stack = '' } = Object(error) as Partial<Error>;
  return (stack?.includes(message) ? stack : `${message}\n${stack ?? ''}`).trim() || String(error);
}
