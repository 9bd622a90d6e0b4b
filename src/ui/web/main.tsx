// The practice page. It is a second host of the coach, and has no rule of its own.
import { effect, untracked } from '@preact/signals';
import { type JSX, render } from 'preact';
import { byId } from '../../browser/by-id';
import { startPage } from '../../browser/start-page';
import { Main } from '../../components/landmarks';
import { folderOf } from '../../kata/files-folder';
import { filesFromJson } from '../../kata/packed';
import { parseKata } from '../../kata/parse-kata';
import { fastCheckFor } from '../../runner/browser/fast-check';
import { Language, textsOf } from '../../runner/browser/language';
import { PageRunner } from '../../runner/browser/runner';
import { loadScript } from '../../runner/browser/scripts';
import { AttemptStore } from '../../workspace/browser/attempt-store';
import { Storage } from '../../workspace/browser/storage';
import { followAddress, linkedAttempt, linkedMode, linkToAttempt } from './address';
import { App } from './app';
import { listenToKeys } from './commands';
import { beginAttempt, modeOf, modesOf } from './mode';
import { isPaused, storageEvents } from './storage-state';
import { ErrorNote } from './views/notes';
import { PracticePage } from './views/practice-page';

// Not at once: V8 parses the whole script again for any stack that is taken while it is evaluated.
startPage(() => queueMicrotask(() => start().catch(showFailure)));

async function start(): Promise<void> {
  // The workers are the slowest to start, so they go first.
  const language = new Language();
  const runner = new PageRunner(language).warmUp();
  const files = filesFromJson(JSON.parse(byId('kata').textContent));
  const kata = parseKata(folderOf(files, 'kata'));
  const attempts = await AttemptStore.open(new Storage(kata.name, storageEvents), (like) =>
    beginAttempt(kata, like ? modeOf(kata, like) : modesOf(kata)[0]!),
  );
  const app = new App(kata, attempts, { language, runner });

  const linked = attempts.records.find(({ number }) => number === linkedAttempt());
  await (linked ? app.take(linked.number) : app.carryOn(linkedMode(kata)));
  effect(() => {
    if (isPaused.value) untracked(() => pause(app));
  });
  show(<PracticePage app={app} />);
  listenToKeys(app);
  if (matchMedia('(pointer: fine)').matches) app.editors.focus();
  const follow = (): Promise<void> => app.safely(() => followAddress(app));
  addEventListener('hashchange', follow);
  await follow();
  if (location.protocol === 'file:') return;
  // The network may be gone when a check first needs them. If this fails, that check tries again.
  Promise.all([fastCheckFor(textsOf(files)), loadScript('node-types')]).catch(() => {});
  void app.seat.keepInTouch();
}

function pause({ practice }: App): void {
  practice.close();
  linkToAttempt(practice.number);
}

function showFailure(error: unknown): void {
  show(
    <Main>
      <div id="alarm" role="alert">
        <ErrorNote error={error} />
      </div>
    </Main>,
  );
}

/** It takes the place of what the page says while it loads. */
function show(page: JSX.Element): void {
  const root = byId('app');
  render(null, root);
  root.replaceChildren();
  render(page, root);
}
