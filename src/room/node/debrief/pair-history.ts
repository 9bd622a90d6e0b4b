// Turns one pair's events into the runs that a review reads.
import { type Files, hashFiles, isSameBytes } from '../../../common/files';
import { isProgram } from '../../../common/paths';
import { addIdleAdvice } from '../../../review/advice';
import { differenceOf } from '../../../review/differences';
import type { Edit } from '../../../review/edit';
import type { GivenAdvice, MoveKind, Run } from '../../../review/run';
import { whyNotGreen } from '../../../review/why';
import type { LearnerEvent, SentFile } from '../../protocol';
import { encode, twoDigits } from '../../../common/text';
import type { Light } from '../../../runner/verdict';

type Size = Pick<Run, 'tests' | 'assertions' | 'skipped'>;

/** Lines around a change. A room's page holds thousands of changes. */
const CONTEXT = 1;

export class PairHistory {
  readonly runs: Run[] = [];
  private files: Files = new Map();
  private lastGreen?: Files;
  private last?: LearnerEvent;
  /** The move whose files have not been seen yet: only a run brings files. */
  private move?: MoveKind;
  private lastMove?: MoveKind;

  /** `time` is in seconds since 1970. */
  add(event: LearnerEvent, time: number): void {
    const files = event.files ? this.toFiles(event.files) : this.files;
    this.move = this.moveIn(event, files) ?? this.move;
    if (event.light) this.addRun(event, event.light, files, time);
    else if ((event.event ?? 'note') === 'note') this.addIdleAdvice(event);
    if (event.light || event.files)
      [this.files, this.lastMove, this.move] = [files, this.move ?? this.lastMove, undefined];
    if (event.light === 'green') this.lastGreen = files;
    this.last = event;
  }

  addIdleAdvice(sent: Pick<LearnerEvent, 'advice' | 'codes'>): void {
    addIdleAdvice(this.runs.at(-1), adviceOf(sent));
  }

  private addRun(event: LearnerEvent, light: Light, files: Files, time: number): void {
    const { move } = this;
    const isOwnAgain = move === 'undo' && this.lastMove === 'revert';
    const isRestart = move !== undefined && !isOwnAgain;
    const difference = differenceOf(isRestart ? files : this.files, files, isProgram, CONTEXT);
    this.runs.push({
      commit: event.id,
      time,
      subject: describePairStep(event),
      ...(event.run ?? guessSize(light, difference.edit)),
      light,
      ...whyNotGreen(light, event.shown),
      ...difference,
      advice: adviceOf(event),
      isRestart,
      move,
    });
  }

  private moveIn({ event, kata, step, light }: LearnerEvent, files: Files): MoveKind | undefined {
    const { last, lastGreen } = this;
    if (!last) return 'join';
    if (event === 'start' || kata !== last.kata) return 'start';
    if (event === 'goto' || event === 'revert' || event === 'undo') return event;
    // Going on saves first only when the step gives files.
    if (event)
      return ['next', 'skip'].includes(event) && last.event === 'save' ? 'next' : undefined;
    // Release 1.0.0 does not name its moves, so they are told by what they leave.
    if (step !== last.step && step !== (last.step ?? 0) + 1) return 'goto';
    const hasMoved = light === 'green' && !last.light && this.runs.at(-1)?.light !== 'green';
    return hasMoved && lastGreen && hashFiles(lastGreen) === hashFiles(files)
      ? 'revert'
      : undefined;
  }

  /** A file that was not sent counts as unchanged. One that is unchanged is not parsed again. */
  private toFiles(sent: SentFile[]): Files {
    const entries = sent.flatMap(({ path, text }): [string, Uint8Array][] => {
      const old = this.files.get(path);
      const now = text === null ? old : encode(text);
      return now ? [[path, old && isSameBytes(old, now) ? old : now]] : [];
    });
    return new Map(entries);
  }
}

export function describePairStep({ kata, step }: Pick<LearnerEvent, 'kata' | 'step'>): string {
  if (kata === null) return 'free practice';
  return step === null ? kata : `${kata} ${twoDigits(step)}`;
}

function adviceOf({ advice, codes }: Pick<LearnerEvent, 'advice' | 'codes'>): GivenAdvice[] {
  return advice.map((message, index) => ({ code: codes?.[index] || null, message }));
}

/** Release 1.0.0 sent no counts, so the tests are counted as they are written. */
function guessSize(light: Light, { after }: Edit): Size {
  const files = light === 'amber' ? [] : after;
  const tests = files.reduce((sum, { titles }) => sum + titles.length, 0);
  return { tests, assertions: files.reduce((sum, { checks }) => sum + checks, 0), skipped: 0 };
}
