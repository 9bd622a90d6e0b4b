// Turns what Jest reports into a message and a line of the user's own, without the stack.
import type { Problem } from '../../verdict';
import type { Place } from '../../../common/files';

/** Where a run's files are, for as long as it lasts. */
export interface RunLocation {
  dir: string;
  /** Every way in which a message may spell the start of a path in `dir`. The usual one is first. */
  prefixes: string[];
}

const FRAME = /^\s+at .*(:\d+:\d+\)?|\((<anonymous>|native|index \d+)\))$/;

export function toFailure(report: string, site: RunLocation): { message: string; place?: Place } {
  const lines = report.split('\n');
  const text = lines.filter((line) => !FRAME.test(line)).join('\n');
  const place = lines
    .filter((line) => FRAME.test(line))
    .map((frame) => placeOf(frame, site))
    .find(Boolean);
  return {
    message: withOwnPaths(text, site)
      .replace(/^Error: (?=expect\(|●)/, '')
      .trim(),
    place,
  };
}

/** For an error outside any test, such as an import that fails. */
export function toProblem(error: unknown, site: RunLocation, file: string): Problem {
  const { message = '', stack = '' } = Object(error) as Partial<Error>;
  const report = stack.includes(message) ? stack : `${message}\n${stack}`;
  const { message: text, place } = toFailure(report.trim() || String(error), site);
  return {
    file: place?.file ?? file,
    line: place?.line ?? null,
    // Jest follows these with pages about its own configuration.
    message: /Cannot find module '.*?'|^SyntaxError: .*/m.exec(text)?.[0] ?? text,
  };
}

function placeOf(frame: string, { prefixes: [prefix] }: RunLocation): Place | undefined {
  const [, path] = frame.split(prefix!);
  const [, file, line] = /^(.*):(\d+):\d+\)?$/.exec(path ?? '') ?? [];
  return file ? { file: file.replaceAll('\\', '/'), line: Number(line) } : undefined;
}

function withOwnPaths(text: string, { dir, prefixes }: RunLocation): string {
  const stripped = prefixes.reduce((rest, prefix) => rest.replaceAll(prefix, ''), text);
  return stripped.replaceAll(dir, '.');
}
