// Answers the probes of ../language/add-probes.ts.
import type { Circus } from '@jest/types';
import { inspect } from 'node-inspect-extracted';
import { isTestSide } from '../../../../common/paths';
import type { Trace, TracedLine } from '../../../trace';
import { testsIn } from '../../../shared/jest/tree';
import type { Probes, TraceRequest } from '../../protocol';
import { now } from './event-loop';

const MOST = { values: 100, characters: 200 };
/** No loop of a kata goes round for this long, unless it never ends. */
const ENDLESS_MS = 1000;

export class Tracer {
  /** Whether the chosen test, or one of its hooks, is running. */
  isRecording = false;
  private readonly lines = new Map<string, TracedLine>();
  private endlessLoop: Trace['endlessLoop'];

  constructor(private readonly request: TraceRequest) {}

  get trace(): Omit<Trace, 'logs'> {
    return { lines: [...this.lines.values()], endlessLoop: this.endlessLoop };
  }

  follow(event: Circus.Event, { rootDescribeBlock }: Circus.State): void {
    if (event.name === 'test_started')
      this.isRecording = testsIn(rootDescribeBlock).indexOf(event.test) === this.request.testIndex;
    if (event.name === 'test_done') this.isRecording = false;
  }

  probesFor(file: string): Probes {
    const entered = new Map<number, number>();
    return {
      line: (line) => void this.noteLine(file, line),
      value: (line, name, value) => {
        const traced = this.noteLine(file, line);
        if (traced && !isTestSide(file)) this.noteValue(traced, name, value);
        return value;
      },
      enterLoop: (line) => {
        this.noteLine(file, line);
        entered.set(line, now());
      },
      // A loop inside the endless one is entered again and again, and one round it makes no lap.
      lap: (line) => {
        if (this.request.testIndex !== undefined) return;
        if (now() - entered.get(line)! > ENDLESS_MS) this.endlessLoop ??= { file, line };
        if (this.endlessLoop) throw new Error('This loop does not end.');
      },
    };
  }

  private noteLine(file: string, line: number): TracedLine | undefined {
    if (!this.isRecording) return undefined;
    const key = `${file}:${line}`;
    if (!this.lines.has(key)) this.lines.set(key, { file, line, variables: [] });
    return this.lines.get(key);
  }

  /** A value is written down at once, since it may change later. */
  private noteValue({ variables }: TracedLine, name: string, value: unknown): void {
    let variable = variables.find((it) => it.name === name);
    if (!variable) variables.push((variable = { name, values: [], count: 0 }));
    if (++variable.count > MOST.values) return;
    const text = inspect(value, { breakLength: Infinity, compact: true, customInspect: false });
    variable.values.push(
      text.length > MOST.characters ? `${text.slice(0, MOST.characters)}…` : text,
    );
  }
}
