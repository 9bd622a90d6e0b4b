// What the people in one seat say to each other, through the host. One of them drives at a time, so
// nothing is ever merged: the driver sends what has changed, and the others show it.
import * as v from 'valibot';
import { leadsOutside } from '../../common/paths';
import { failureSchema } from '../../runner/failure';
import { stateSchema } from '../../workspace/progress';
import { KATA_NAME } from '../../kata/schema';
import { nameSchema, text, whole } from '../protocol';

/** Each browser makes one up for itself. */
const person = v.pipe(v.string(), v.regex(/^\w{1,40}$/));
const path = v.pipe(
  text,
  v.check((it) => !leadsOutside(it), 'expected a path inside the workspace'),
);
/** Bytes travel as text, with one character for each. */
const files = v.array(v.tuple([path, v.string()]));

/** The words on the driver's screen. */
const viewSchema = v.object({
  title: v.string(),
  due: v.string(),
  task: v.string(),
  /** A light, or the word that stands in its place, such as "running". */
  light: text,
  summary: v.string(),
  failure: v.optional(failureSchema),
  /** The answer to the driver's last command. */
  said: v.array(v.string()),
  /** On the clocks of baby-steps and of the turn. */
  secondsLeft: v.optional(whole),
  turnSecondsLeft: v.optional(whole),
});

export const screenSchema = v.partial(
  v.object({
    /** The kata whose page the driver is on. */
    kata: v.pipe(text, v.regex(KATA_NAME)),
    /** Of all the files. In a change, `files` holds only those that differ. */
    paths: v.array(path),
    files,
    cursor: v.object({ path, anchor: whole, head: whole }),
    state: stateSchema,
    view: viewSchema,
  }),
);

export const changeSchema = v.object({
  ...screenSchema.entries,
  /** git's objects of the history, by their ids. */
  objects: v.optional(files),
});

export const personSchema = v.object({ id: person, name: nameSchema });

export const invitationSchema = v.object({ person });
export const linkSchema = v.object({
  link: v.pipe(v.string(), v.regex(/^\w{1,100}$/)),
  isNew: v.boolean(),
});
export const entrySchema = v.object({ person, name: v.optional(nameSchema) });
/** `isOwner` says that the sender's own seat is this one. */
export const enteredSchema = v.object({ isOwner: v.boolean(), seatName: nameSchema });

/** Handovers are counted, and a request names the last one that its sender saw. */
export const handoverSchema = v.object({ person, handover: whole });
export const updateSchema = v.object({
  ...v.partial(handoverSchema).entries,
  change: changeSchema,
});
/** Only a pass has anything to say. */
export const answerSchema = v.object({ isPassed: v.optional(v.boolean()) });
export const lateWorkSchema = v.object({ person, files });

export type Screen = v.InferOutput<typeof screenSchema>;
export type Change = v.InferOutput<typeof changeSchema>;
export type Caret = NonNullable<Screen['cursor']>;
export type View = v.InferOutput<typeof viewSchema>;
export type Person = v.InferOutput<typeof personSchema>;
export type PackedFiles = v.InferOutput<typeof files>;

export interface Keyboard {
  /** In the order in which they came. */
  people: (Person & { isHere: boolean })[];
  driver: string;
  handover: number;
  /** The last entry that the room has of each attempt, with the newest at the end. */
  lastSent: string[];
}

/** A stream opens with the whole history and screen as changes, and then `keyboard`. */
export interface SeatEvents {
  change: Change;
  keyboard: Keyboard;
  /** What someone typed before they learnt that the keyboard had gone. The driver saves it. */
  late: { name: string; files: PackedFiles };
  ended: object;
}
