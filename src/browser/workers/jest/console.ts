// Node's console, which prints to the run's output.
import { format, inspect } from 'node-inspect-extracted';
import { current } from './current';
import { now } from './event-loop';

export function newConsole(): object {
  let margin = '';
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  const log = (...values: unknown[]): void => {
    if (!current.output.isFull)
      current.output.write(`${format(...values).replace(/^/gm, margin)}\n`);
  };
  const group = (...label: unknown[]): void => {
    if (label.length > 0) log(...label);
    margin += '  ';
  };
  const timeLog = (label = 'default'): void =>
    log(`${label}: ${(now() - (starts.get(label) ?? NaN)).toFixed(3)}ms`);
  return {
    ...{ log, info: log, debug: log, warn: log, error: log, trace: log, dirxml: log, table: log },
    ...{ group, groupCollapsed: group, groupEnd: () => void (margin = margin.slice(2)) },
    ...{ time: (label = 'default') => void starts.set(label, now()), timeLog, timeEnd: timeLog },
    dir: (value: unknown, options?: object) => log(inspect(value, options)),
    assert: (holds: unknown, ...why: unknown[]) => {
      if (!holds) log(why.length > 0 ? `Assertion failed: ${format(...why)}` : 'Assertion failed');
    },
    count: (label = 'default') =>
      log(`${label}: ${counts.set(label, (counts.get(label) ?? 0) + 1).get(label)}`),
    countReset: (label = 'default') => void counts.delete(label),
    clear: () => {},
  };
}
