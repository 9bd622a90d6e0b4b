// Node's console, which prints to the run's output.
import { format, inspect } from 'node-inspect-extracted';
import { toFailure } from '../../../shared/jest/failure';
import { SITE } from '../../protocol';
import { formatTable } from './console-table';
import { current } from './current';
import { now } from './event-loop';

/** Finding a log's line is slow, and no editor has room for more. */
const MOST = { logs: 200, characters: 200 };

export function newConsole(onLog: () => void): object {
  let margin = '';
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  const log = (...values: unknown[]): void => {
    onLog();
    if (current.output.isFull) return;
    const text = format(...values);
    current.output.write(`${text.replace(/^/gm, margin)}\n`);
    noteLine(text);
  };
  const group = (...label: unknown[]): void => {
    if (label.length > 0) log(...label);
    margin += '  ';
  };
  const timeLog = (label = 'default', ...more: unknown[]): void => {
    const start = starts.get(label);
    if (start !== undefined) log('%s: %sms', label, (now() - start).toFixed(3), ...more);
  };
  const timeEnd = (label = 'default'): void => {
    timeLog(label);
    starts.delete(label);
  };
  // As in Jest, a spy on `log` sees `table`, one on `error` sees `trace`, and neither sees the rest.
  const console = {
    ...{ log, info: log, debug: log, warn: log, error: log, dirxml: log },
    ...{ group, groupCollapsed: group, groupEnd: () => void (margin = margin.slice(2)) },
    ...{ time: (label = 'default') => void starts.set(label, now()), timeLog, timeEnd },
    table: (data: unknown, columns?: string[]): void =>
      console.log(data && typeof data === 'object' ? formatTable(data, columns) : data),
    trace: (...values: unknown[]): void =>
      console.error(new Error(format(...values)).stack?.replace('Error', 'Trace')),
    dir: (value: unknown, options?: object) => log(inspect(value, options)),
    assert: (holds: unknown, ...why: unknown[]) => {
      if (!holds) log(why.length > 0 ? `Assertion failed: ${format(...why)}` : 'Assertion failed');
    },
    count: (label = 'default') =>
      log(`${label}: ${counts.set(label, (counts.get(label) ?? 0) + 1).get(label)}`),
    countReset: (label = 'default') => void counts.delete(label),
    clear: () => {},
  };
  return console;
}

/** A trace has the logs of its own test alone. */
function noteLine(text: string): void {
  const { logs, tracer } = current;
  if (logs.length >= MOST.logs || tracer?.isRecording === false) return;
  const { place } = toFailure(String(new Error().stack), SITE);
  if (place) logs.push({ ...place, text: text.slice(0, MOST.characters) });
}
