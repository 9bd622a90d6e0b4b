import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findRival } from '../../src/node/tickets';
import { folder } from '../support/folders';

const LIVE = process.pid;
const DEAD = spawnSync(process.execPath, ['--version']).pid;
const MINE = `${LIVE}-mine`;

it.each([
  ['a held ticket is a rival', `${LIVE}-other`, true, { rival: LIVE, stays: true }],
  ["a dead process's ticket is cleared away", `${DEAD}-other`, true, { stays: false }],
  ['so is one whose process id is in use again', `${LIVE}-other`, false, { stays: false }],
  ['my own ticket is no rival', MINE, true, { stays: true }],
  ['any other file is left alone', 'room.jsonl', false, { stays: true }],
])('%s', async (_, name, isHeld, outcome) => {
  const dir = folder({ [name]: '' });
  const rival = await findRival({ dir, names: /^(\d+)-/, isHeld: () => isHeld }, join(dir, MINE));
  expect({ rival, stays: readdirSync(dir).includes(name) }).toEqual(outcome);
});
