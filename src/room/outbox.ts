// What a workspace has to tell the room. It is all in the history, so nothing is queued twice.
import { courseIfAny } from '../workspace/course';
import { lastCheck } from '../coach/last-check';
import { DamagedSaveError, type Recorded } from '../workspace/progress';
import { jsonBytes, packFiles } from './pack-files';
import type { RoomPort } from './port';
import { type LearnerEvent, roomLimits, type SentAdvice, type SentFile } from './protocol';
import type { RoomSession } from './session';

/** Where the history is slow to read, smaller batches let even a brief delivery get somewhere. */
const GATHER_MS = 200;

/** Where the learner stands now, which is all that the room learns of the time before the join. */
export async function presentEvent(port: RoomPort): Promise<LearnerEvent> {
  const { entry, tree } = await port.present();
  const light = entry.progress.lights.at(-1) ?? null;
  return { ...toEvent(port, entry), age: 0, light, files: packFiles(tree) };
}

/** The entries after the cursor, oldest first, in batches that each fit a request. */
export async function* unsentBatches(
  port: RoomPort,
  session: RoomSession,
): AsyncGenerator<LearnerEvent[]> {
  const entries = await port.entriesAfter(session);
  if (session.isUnannounced) {
    // Entries that are still to be sent bring their own lights and files.
    const before = entries.length > 0 && { id: session.cursor, light: null, files: null };
    yield [{ ...(await presentEvent(port)), ...before, isArrival: true }];
  }
  let batch: LearnerEvent[] = [];
  let due = Date.now() + GATHER_MS;
  for (const entry of entries) {
    const event = entry.event === 'check' ? await toRun(port, entry) : toEvent(port, entry);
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
  const { id, time, event, run, shown, progress, advice = [] } = entry;
  const step = courseIfAny(kata, progress)?.step;
  return {
    id,
    age: Math.max(Math.round(Date.now() - time * 1000), 0),
    kata: progress.kata?.name.slice(0, roomLimits.textLength) ?? null,
    step: step?.number ?? null,
    title: step?.title.slice(0, roomLimits.textLength),
    phase: progress.visit.phase,
    finished: progress.finished,
    light: null,
    files: null,
    ...toSent(advice),
    event,
    run,
    shown,
  };
}

async function toRun(port: RoomPort, entry: Recorded): Promise<LearnerEvent> {
  const files = await filesAt(port, entry.id);
  return { ...toEvent(port, entry), light: entry.run?.light ?? null, files };
}

/** If the history has lost a file, the light still goes. */
async function filesAt(port: RoomPort, id: string): Promise<SentFile[] | null> {
  try {
    return packFiles(await port.filesAt(id));
  } catch (error) {
    if (error instanceof DamagedSaveError) return null;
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
