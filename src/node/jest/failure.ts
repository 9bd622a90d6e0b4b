// Turns what Jest reports into a message and a line of the user's own, without the stack.
import { relative, sep } from 'node:path';
import type { Place, Problem } from '../../core/verdict';
import { withSlashes } from '../disk';
import { scratchDir } from '../runner/serve';
import { current } from './current';

const FRAME = /^\s+at .*(:\d+:\d+\)?|\((<anonymous>|native|index \d+)\))$/;

export function describeFailure(report: string): { message: string; place?: Place } {
  const lines = report.split('\n');
  const text = lines.filter((line) => !FRAME.test(line)).join('\n');
  const place = lines
    .filter((line) => FRAME.test(line))
    .map(placeOf)
    .find(Boolean);
  return {
    message: withOwnPaths(text)
      .replace(/^Error: (?=expect\(|●)/, '')
      .trim(),
    place,
  };
}

/** For an error outside any test, such as an import that fails. */
export function toProblem(error: unknown): Problem {
  const { message = '', stack = '' } = Object(error) as Partial<Error>;
  const report = stack.includes(message) ? stack : `${message}\n${stack}`;
  const { message: text, place } = describeFailure(report.trim() || String(error));
  return {
    file: place?.file ?? current.file,
    line: place?.line ?? null,
    // Jest follows these with pages about its own configuration.
    message: /Cannot find module '.*?'|^SyntaxError: .*/m.exec(text)?.[0] ?? text,
  };
}

function placeOf(frame: string): Place | undefined {
  const [, path] = frame.split(current.request.dir + sep);
  const [, file, line] = /^(.*):(\d+):\d+\)?$/.exec(path ?? '') ?? [];
  return file ? { file: withSlashes(file), line: Number(line) } : undefined;
}

function withOwnPaths(text: string): string {
  const prefixes = [current.request.dir, relative(scratchDir, current.request.dir)].flatMap(
    (dir) => [dir + sep, `${withSlashes(dir)}/`],
  );
  const stripped = prefixes.reduce((rest, prefix) => rest.replaceAll(prefix, ''), text);
  return stripped.replaceAll(current.request.dir, '.');
}
