// An entry of a workspace's history, as the message of its commit.
import { type Entry, entrySchema, type NewEntry, WORKSPACE_FORMAT } from './progress';
import { parseStored } from '../common/stored';
import { encode } from '../common/text';

export function toMessage(entry: NewEntry): string {
  const { event, run, progress } = entry;
  const subject = [event === 'check' ? run?.light : event, progress.step].filter(Boolean);
  const body: Entry = { format: WORKSPACE_FORMAT, ...entry, tracksAll: true };
  return `${subject.join(': ')}\n\n${JSON.stringify(body)}\n`;
}

export function parseMessage(message: string): Entry {
  const body = encode(message.slice(message.indexOf('\n\n')));
  return parseStored(body, "the workspace's history", entrySchema, WORKSPACE_FORMAT);
}
