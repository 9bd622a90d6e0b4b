// A room's log, written line by line with no host.
import { folder } from './folders';

export const KEYS = { code: 'k7mq2xwp', secret: 'teacher0secret0', seat: 'seat0secret0' };
export const timeAt = (second) => Date.UTC(2026, 0, 5, 9) + second * 1000;

export const testOf = (...numbers) =>
  `import { double } from '../src/double';\n${numbers.map((n) => `it('doubles ${n}', () => expect(double(${n})).toBe(${2 * n}));\n`).join('')}`;
export const codeOf = (body) => `export const double = (n: number) => ${body};\n`;

export function roomLog() {
  const { code, secret } = KEYS;
  const records: object[] = [{ type: 'room', format: 1, port: 7357, code, secret }];
  const text = () => records.map((record) => `${JSON.stringify(record)}\n`).join('');
  let seats = 0;

  /** Each call of the pair's gives the second at which it happens. */
  function join(name, at = 0, present = {}) {
    const seat = ++seats;
    const files = {};
    let place = { kata: 'double', step: 1, finished: false };
    const rename = (name) =>
      records.push({ type: 'join', seat, time: timeAt(at), name, secret: KEYS.seat + seat });
    const send = (at, fields) => {
      const { kata, step, finished } = { ...place, ...fields };
      place = { kata, step, finished };
      const id = records.length.toString(16).padStart(40, '0');
      const event = { id, age: 0, phase: 'red', light: null, advice: [], files: null, ...place };
      records.push({
        type: 'event',
        seat,
        time: timeAt(at),
        event: { ...event, ...fields },
      });
    };
    /** `written` holds the new `test` and `code`, or any other file by its path. */
    const run = (at, light, { test, code, ...written }: Record<string, string> = {}, more = {}) => {
      Object.assign(files, written, test && { 'test/double.test.ts': test });
      Object.assign(files, code && { 'src/double.ts': code });
      const tests = (files['test/double.test.ts'] ?? '').split('it(').length - 1;
      send(at, {
        event: 'check',
        light,
        run: { light, tests, assertions: tests, skipped: 0 },
        files: Object.entries(files).map(([path, text]) => ({ path, text })),
        ...more,
      });
    };
    rename(name);
    send(at, { event: 'start', files: [], ...present });
    const add = (record) => records.push({ seat, ...record });
    return { rename, send, run, add };
  }

  return { join, text, dir: () => folder({ 'room.jsonl': text() }) };
}

/** What a learner saw beside a red. */
export function failing(message = 'Expected: 2\nReceived: 0', test = 'doubles 1') {
  const failure = { test, message, file: 'test/double.test.ts', line: 2 };
  return { shown: { summary: '1 failed', due: 'green', goals: [], failure } };
}
