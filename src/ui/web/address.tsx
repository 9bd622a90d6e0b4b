// What a link asks of the page: `#step=7`, `#mode=open`, `#again=yes`, `#attempt=2`, a seat in a room, or a share of one.
import { courseOf } from '../../workspace/course';
import { KataError } from '../../common/errors';
import type { Kata } from '../../kata/kata';
import { count } from '../../common/text';
import type { App } from './app';
import { type ModeName, modesOf } from './mode';
import { hasWork } from '../../workspace/browser/earlier';
import { openDialog } from './dialog';
import { LinkedStepDialog } from './views/dialogs/steps';

export function linkedMode(kata: Kata): ModeName | undefined {
  const asked = readAddress();
  return modesOf(kata).find((mode) => mode === (asked.has('step') ? 'steps' : asked.get('mode')));
}

export function linkedAttempt(): number {
  return Number(readAddress().get('attempt'));
}

/** Makes a reload of this tab open that attempt, though another may have been worked on since. */
export function linkToAttempt(number: number): void {
  const address = readAddress();
  address.set('attempt', String(number));
  history.replaceState(null, '', `#${address}`);
}

/** The address is cleared once it has been followed, so that a reload does not ask again. */
export async function followAddress(app: App): Promise<void> {
  const [asked, mode] = [readAddress(), linkedMode(app.kata)];
  const [code, step] = [asked.get('room'), asked.get('step')];
  const [link, name] = [asked.get('pair'), asked.get('name') ?? undefined];
  if (link !== null) app.seat.accept({ link, onSeated: clearAddress });
  else if (code) app.seat.accept({ code, name, onSeated: clearAddress });
  else if (location.hash.includes('=')) clearAddress();
  if (mode && mode !== app.mode) await app.carryOn(mode);
  if (asked.has('again') && hasWork(app.practice.workspace)) await app.begin(app.mode);
  if (step !== null) openLinkedStep(app, step);
}

/** Opens the step for someone with no work, and offers it to anyone else. */
function openLinkedStep({ kata, practice }: App, typed: string): void {
  const step = kata.steps.find(({ number }) => number === Number(typed));
  if (!step) {
    throw new KataError(
      `the link asks for step "${typed}", and this kata has ${count(kata.steps.length, 'step')}.`,
      'Your work is as you left it.',
    );
  }
  if (courseOf(kata, practice.workspace.state.progress).step === step) return;
  if (hasWork(practice.workspace)) openDialog(<LinkedStepDialog step={step} />);
  else practice.send({ type: 'chose', step: String(step.number) });
}

function readAddress(): URLSearchParams {
  return new URLSearchParams(location.hash.slice(1));
}

function clearAddress(): void {
  history.replaceState(null, '', location.href.split('#')[0]);
}
