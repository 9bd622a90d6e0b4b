// Node's console, which prints to the run's output.
import { format, inspect } from 'node-inspect-extracted';
import { formatTable } from './console-table';
import { current } from './current';
import { now } from './event-loop';

export function newConsole(onLog: () => void): object {
  let margin = '';
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  const log = (...values: unknown[]): void => {
    onLog();
    if (!current.output.isFull)
      current.output.write(`${format(...values).replace(/^/gm, margin)}\n`);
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
