// A seat's live side: who is in it, who has the keyboard, and the driver's screen. It runs no code.
import type { ServerResponse } from 'node:http';
import { turnLimits } from '../../../../workspace/turns';
import { roomLimits } from '../../../limits';
import { Refusal } from '../../../refusal';
import type { Change, PackedFiles, Person, Screen, SeatEvents } from '../../../sharing/protocol';
import { applyChange, isWhole } from '../../../sharing/screen';
import { newSecret } from '../keys';
import type { Seat } from '../seat';
import { freeName } from '../seats';
import { formatEvent, Stream } from '../stream';
import type { SeatFiles, StoredSeat } from './seat-files';

/** Typing is written to the disk this much later. The driver sends it again after a restart. */
const SAVE_MS = 1000;
/** How long the people in a seat may need to find a host that has started again. */
const RECONNECT_MS = 3000;
const MOST_ATTEMPTS = 50;

export class SharedSeat {
  /** Undefined until someone has been invited, and once the pair has ended it. */
  link?: string;
  people: Person[] = [];
  screen: Screen = {};
  /** The teacher's pages that watch it. */
  readonly watchers = new Map<() => void, 'page' | 'projector'>();
  private driver = '';
  private handover = 0;
  private readonly stream = new Stream<SeatEvents>();
  private readonly pagesByPerson = new Map<string, ServerResponse>();
  private readonly loadedAt = performance.now();
  private saving?: NodeJS.Timeout;

  constructor(
    readonly seat: Seat,
    private readonly files: SeatFiles,
  ) {
    Object.assign(this, files.read());
  }

  invite(person: string): string {
    if (this.link) return this.link;
    this.files.remove();
    this.link = newSecret();
    this.driver = person;
    this.handover = 1;
    this.people = [];
    this.screen = {};
    this.enter(person);
    return this.link;
  }

  /** Also gives someone who is there already a new name. */
  enter(id: string, wanted?: string): void {
    const known = this.people.find((it) => it.id === id);
    if (known && !wanted) return;
    if (!known) this.makeSpace();
    const taken = this.people.filter((it) => it !== known).map(({ name }) => name);
    const name = freeName(wanted ?? `Person ${this.people.length + 1}`, taken);
    if (known) known.name = name;
    else this.people.push({ id, name });
    this.save();
    this.announce();
  }

  /** A person has one stream, so one that a proxy has kept open cannot stand for them for ever. */
  connect(person: string, page: ServerResponse): void {
    for (const change of [...this.files.readHistory(), JSON.stringify(this.screen)])
      page.write(formatEvent('change', change));
    this.pagesByPerson.get(person)?.destroy();
    this.pagesByPerson.set(person, page);
    this.stream.add(page);
    page.on('close', () => {
      if (this.pagesByPerson.get(person) === page) this.pagesByPerson.delete(person);
      this.announce();
    });
    this.announce();
  }

  update(person: string | undefined, handover: number | undefined, change: Change): void {
    if (this.link || handover !== undefined) this.requireDriver(person, handover);
    const screen = applyChange(this.screen, change);
    requireSmall(screen);
    if (this.link && change.objects?.length) this.files.addToHistory(change.objects);
    this.screen = screen;
    if (this.link && change.state) this.save();
    else if (this.link) this.saving ??= setTimeout(() => this.saveIfPossible(), SAVE_MS).unref();
    this.stream.send('change', change);
    for (const notify of this.watchers.keys()) notify();
  }

  /** Of two who take it at once, the second names a handover that is not the last. */
  take(person: string, handover: number): void {
    if (person === this.driver) return;
    if (handover !== this.handover) throw this.keyboardHasGone();
    this.handTo(this.personWith(person));
  }

  /** To the next who is here. With nobody else here, it stays. */
  pass(person: string, handover: number): boolean {
    this.requireDriver(person, handover);
    const place = this.people.findIndex(({ id }) => id === person);
    const others = [...this.people.slice(place + 1), ...this.people.slice(0, place)];
    const next = others.find(({ id }) => this.pagesByPerson.has(id));
    if (next !== others[0] && performance.now() - this.loadedAt < RECONNECT_MS)
      throw new Refusal(503, 'the host has only just started.', 'Try again in a moment.');
    if (next) this.handTo(next);
    return next !== undefined;
  }

  sendLateWork(person: string, files: PackedFiles): void {
    this.stream.send('late', { name: this.personWith(person).name, files });
  }

  end(): void {
    this.link = undefined;
    clearTimeout(this.saving);
    this.saving = undefined;
    this.files.remove();
    this.stream.send('ended', {});
    this.stream.end();
  }

  personWith(id: string): Person {
    const person = this.people.find((it) => it.id === id);
    if (person) return person;
    throw new Refusal(403, 'you are not in this seat.', 'Open the pair link again.');
  }

  private makeSpace(): void {
    if (this.people.length < turnLimits.people) return;
    const gone = this.people.find(({ id }) => id !== this.driver && !this.pagesByPerson.has(id));
    if (gone) return void this.people.splice(this.people.indexOf(gone), 1);
    const reason = `this seat is full: it has ${turnLimits.people} people.`;
    throw new Refusal(409, reason, 'Wait until one of them leaves, or take another seat.');
  }

  private requireDriver(person?: string, handover?: number): void {
    if (!this.link || person !== this.driver || handover !== this.handover)
      throw this.keyboardHasGone();
  }

  private keyboardHasGone(): Refusal {
    const { name = 'someone else' } = this.people.find(({ id }) => id === this.driver) ?? {};
    return new Refusal(409, `${name} has just taken the keyboard.`, 'Agree on who drives.');
  }

  /** It is saved first, so that nobody hears of a handover that a restart would forget. */
  private handTo({ id }: Person): void {
    if (!isWhole(this.screen))
      throw new Refusal(
        409,
        "the driver's work has not arrived yet.",
        'Ask them to bring their page into view.',
      );
    this.save({ driver: id, handover: this.handover + 1 });
    this.driver = id;
    this.handover++;
    this.announce();
  }

  private announce(): void {
    const people = this.people.map((it) => ({ ...it, isHere: this.pagesByPerson.has(it.id) }));
    const { driver, handover } = this;
    this.stream.send('keyboard', {
      people,
      driver,
      handover,
      lastSent: [...this.seat.lastIds].slice(-MOST_ATTEMPTS),
    });
  }

  private saveIfPossible(): void {
    this.saving = undefined;
    try {
      this.save();
    } catch {
      // The pair's next run or handover meets the same trouble, and tells them.
    }
  }

  private save(changes?: Partial<StoredSeat>): void {
    const { link, people, driver, handover, screen } = this;
    this.files.write({ link: link!, people, driver, handover, screen, ...changes });
  }
}

function requireSmall({ files = [] }: Screen): void {
  if (files.reduce((sum, [, bytes]) => sum + bytes.length, 0) <= roomLimits.sharedFilesBytes)
    return;
  const reason = `the files are over the limit of ${roomLimits.sharedFilesBytes / 1024} KB for a live screen.`;
  throw new Refusal(413, reason, 'Remove the largest.');
}
