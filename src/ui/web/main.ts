// The practice page. It is a second host of the coach, and has no rule of its own.
import { folderOf } from '../../kata/files-folder';
import { filesFromJson } from '../../kata/packed';
import { parseKata } from '../../kata/parse-kata';
import { byId } from '../../browser/dom';
import { fastCheckFor } from '../../runner/browser/fast-check';
import { Language, textsOf } from '../../runner/browser/language';
import { PageRunner } from '../../runner/browser/runner';
import { startPage } from '../../browser/start-page';
import { followAddress, linkedAttempt, linkedMode, linkToAttempt } from './address';
import { App } from './app';
import { listenTo, safely } from './input';
import { PageSeat } from './room/seat';
import { AttemptStore } from '../../workspace/browser/attempt-store';
import { Storage } from '../../workspace/browser/storage';
import { drawAlarm } from './view/alarm';
import { fill } from './view/fill';
import { drawRoom } from './view/room';
import { errorView } from './view/words';

const ROOM_BEAT_MS = 250;
const paused = byId<HTMLDialogElement>('paused');

startPage(() => void start().catch(showFailure));

function showFailure(error: unknown): void {
  fill(byId('alarm'), errorView(error));
  for (const part of document.querySelectorAll<HTMLElement>('main > section, .top .tools'))
    part.hidden = true;
}

async function start(): Promise<void> {
  // The workers are the slowest to start, so they go first.
  const language = new Language();
  const runner = new PageRunner(language).warmUp();
  const files = filesFromJson(JSON.parse(byId('kata').textContent));
  const kata = parseKata(folderOf(files, 'kata'));
  const attempts = await AttemptStore.open(
    new Storage(kata.name, { onTrouble: drawAlarm, onOtherTab: pause }),
  );
  const app = new App(kata, attempts, new PageSeat(() => paused.open), { language, runner });

  const linked = attempts.records.find(({ number }) => number === linkedAttempt());
  await (linked ? app.take(linked.number) : app.carryOn(linkedMode(kata)));
  paused.addEventListener('pause', () => {
    app.practice.close();
    linkToAttempt(app.practice.number);
  });
  listenTo(app);
  if (matchMedia('(pointer: fine)').matches) app.practice.editors.focus();
  const follow = (): Promise<void> => safely(app, () => followAddress(app));
  addEventListener('hashchange', follow);
  await follow();
  if (location.protocol === 'file:') return;
  // The network may be gone when a check first needs it. If this fails, that check tries again.
  fastCheckFor(textsOf(files)).catch(() => {});
  setInterval(() => drawRoom(app), ROOM_BEAT_MS);
  void app.seat.keepInTouch();
}

function pause(): void {
  // Escape would close it, and what is typed after that could not be stored.
  paused.onclose = () => paused.showModal();
  if (!paused.open) paused.showModal();
  paused.dispatchEvent(new Event('pause'));
}
