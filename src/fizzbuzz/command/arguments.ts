import { CommanderError } from 'commander';
import { show } from '../checks';
import type { Game } from './game';
import { declareOptions, type Options } from './options';

export type Request =
  | { kind: 'play'; game: Game }
  | { kind: 'show'; text: string }
  | { kind: 'mistake'; cause: string };

/** Works out what the user asked for. It neither prints nor exits, so tests can just call it. */
export function readArguments(args: readonly string[]): Request {
  let text = '';
  const command = declareOptions()
    .allowExcessArguments()
    .exitOverride()
    .configureOutput({ writeOut: (more) => (text += more), outputError: () => {} });

  try {
    command.parse(args, { from: 'user' });
    checkNoneLeft(command.args);
    return { kind: 'play', game: createGame(command.opts<Options>()) };
  } catch (error) {
    if (error instanceof RangeError) return { kind: 'mistake', cause: error.message };
    if (!(error instanceof CommanderError)) throw error;
    // Commander throws after --help and --version too, with an exit code of 0.
    if (error.exitCode === 0) return { kind: 'show', text };
    return { kind: 'mistake', cause: error.message.replace(/^error: /, '') };
  }
}

function checkNoneLeft([extra]: string[]): void {
  if (extra !== undefined) {
    throw new RangeError(`expected only options, such as --end 101, but got ${show(extra)}`);
  }
}

function createGame({ start, end, step, fizz, buzz, rule = [], separator }: Options): Game {
  if (step > 0 && end <= start) {
    throw new RangeError(`--end must be after --start (${start}), but got ${end}`);
  }
  if (step < 0 && end >= start) {
    throw new RangeError(
      `--end must be before --start (${start}) when --step is negative, but got ${end}`,
    );
  }
  return { start, end, step, rules: [[3, fizz], [5, buzz], ...rule], separator };
}
