// What a workspace has to tell the room. It is all in the history, so nothing is queued twice.
import { courseIfAny } from '../workspace/course';
import { lastCheck } from '../coach/last-check';
import { DamagedSaveError, type Recorded, subjectOf } from '../workspace/progress';
import { jsonBytes, packFiles } from './pack-files';
import type { RoomPort } from './port';
import { type LearnerEvent, roomLimits, type SentAdvice, type SentFile } from './protocol';
import type { RoomSession } from './session';

/** Where the history is slow to read, smaller batches let even a brief delivery get somewhere. */
const GATHER_MS = 200;

/** Where the learner stands now, which is all that the room learns of the time before the join. */
export async function presentEvent(port: RoomPort): Promise<LearnerEvent> {
  const entry = await port.present();
  return { ...(await firstEvent(port, entry)), light: entry.progress.lights.at(-1) ?? null };
}

/** The entries after the cursor, oldest first, in batches that each fit a request. */
export async function* unsentBatches(
  port: RoomPort,
  session: RoomSession,
): AsyncGenerator<LearnerEvent[]> {
  const entries = await port.entriesAfter(session);
  if (session.isUnannounced) {
    // Entries that are still to be sent bring their own lights.
    const atCursor = entries.length > 0 && (await unlessDamaged(port.entryAt(session.cursor)));
    yield [
      { ...(await (atCursor ? firstEvent(port, atCursor) : presentEvent(port))), isArrival: true },
    ];
  }
  let batch: LearnerEvent[] = [];
  let due = Date.now() + GATHER_MS;
  for (const [index, entry] of entries.entries()) {
    const parent = entries[index - 1]?.id ?? session.cursor;
    const hasFiles = entry.event === 'check' || entry.event === 'start' || entry.replaces;
    const event = {
      ...toEvent(port, entry),
      parent,
      files: hasFiles ? await filesAt(port, entry.id) : null,
    };
    if (batch.length > 0 && (Date.now() > due || !fitsRequest([...batch, event]))) {
      yield batch;
      [batch, due] = [[], Date.now() + GATHER_MS];
    }
    batch.push(event);
  }
  if (batch.length > 0) yield batch;
}

/** The advice of the last check, which grows after its entry, if that entry is `head`. */
export async function adviceAt(port: RoomPort, head: string): Promise<SentAdvice | undefined> {
  const state = await port.peekState();
  const checked = state?.head === head && lastCheck(state);
  return checked ? toSent(checked.advice) : undefined;
}

function toEvent({ kata }: RoomPort, entry: Recorded): LearnerEvent {
  const {
    id,
    time,
    event,
    run,
    shown,
    progress,
    advice = [],
    predicted,
    driver,
    constraint,
  } = entry;
  const step = courseIfAny(kata, progress)?.step;
  return {
    id,
    age: Math.max(Math.round(Date.now() - time * 1000), 0),
    kata: progress.kata?.name.slice(0, roomLimits.textLength) ?? null,
    step: step?.number ?? null,
    title: step?.title.slice(0, roomLimits.textLength),
    phase: progress.visit.phase,
    finished: progress.finished,
    light: (event === 'check' && run?.light) || null,
    files: null,
    ...toSent(advice),
    event,
    run,
    shown,
    time,
    subject: subjectOf(progress).slice(0, roomLimits.textLength),
    replaces: entry.replaces ? true : undefined,
    cause: entry.cause?.slice(0, roomLimits.textLength),
    constraint,
    predicted,
    driver,
  };
}

/** What a history starts from, as far as the room knows it. */
async function firstEvent(port: RoomPort, entry: Recorded): Promise<LearnerEvent> {
  const now = { age: 0, time: Math.round(Date.now() / 1000) };
  return { ...toEvent(port, entry), ...now, light: null, files: await filesAt(port, entry.id) };
}

/** If the history has lost a file, the light still goes. */
async function filesAt(port: RoomPort, id: string): Promise<SentFile[] | null> {
  const tree = await unlessDamaged(port.filesAt(id));
  return tree ? packFiles(tree) : null;
}

async function unlessDamaged<T>(read: Promise<T>): Promise<T | undefined> {
  try {
    return await read;
  } catch (error) {
    if (error instanceof DamagedSaveError) return undefined;
    throw error;
  }
}

function fitsRequest(events: LearnerEvent[]): boolean {
  return (
    events.length <= roomLimits.eventsPerRequest && jsonBytes({ events }) <= roomLimits.requestBytes
  );
}

function toSent(advice: { code: string; message: string }[]): SentAdvice {
  const kept = advice.slice(0, roomLimits.adviceItems);
  return {
    advice: kept.map(({ message }) => message.slice(0, roomLimits.textLength)),
    codes: kept.map(({ code }) => code),
  };
}
