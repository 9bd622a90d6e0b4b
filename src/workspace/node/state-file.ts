// .kata/state.json: the state that the newest commit of the history left.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type State, stateSchema, WORKSPACE_FORMAT } from '../progress';
import { NewerFormatError, parseStored } from '../../common/stored';
import { replaceFile, shortPath, unlessMissing } from '../../node/disk';

/** Undefined when it is missing or damaged, since the history can rebuild it. */
export function readState(dir: string): State | undefined {
  const bytes = unlessMissing(() => readFileSync(stateFile(dir)));
  try {
    return (
      bytes && parseStored(bytes, `the workspace ${shortPath(dir)}`, stateSchema, WORKSPACE_FORMAT)
    );
  } catch (error) {
    if (error instanceof NewerFormatError) throw error;
    return undefined;
  }
}

export function writeState(dir: string, state: State): State {
  replaceFile(stateFile(dir), `${JSON.stringify(state)}\n`);
  return state;
}

export function stateFile(dir: string): string {
  return join(dir, '.kata', 'state.json');
}
