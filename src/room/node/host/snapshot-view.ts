import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { Shown } from '../../../workspace/shown';
import { isProgram, isTestSide } from '../../../common/paths';
import { dueAfter } from '../../due';
import type { LearnerEvent, SentFile } from '../../protocol';
import { twoDigits } from '../../../common/text';
import { failureView } from '../../../html/failure';
import { type Content, html, type Html } from '../../../html/html';
import { lightView } from '../../../html/light';
import { aroundLineView, sentChangeView, sentFileView } from './sent-code';

/** What a pair saw at one run, beside their code. It names nobody, so it can go on a projector. */
export async function snapshotView(event?: LearnerEvent, before?: LearnerEvent): Promise<Html> {
  if (!event) return html`<p class="quiet">No files have arrived.</p>`;
  const { light, shown, advice } = event;
  const due = dueAfter(event);
  return html`<div class="sides">
<section>
<h3>${placeOf(event)}</h3>
<p class="headline">${light && lightView(light)} ${shown?.summary}</p>
${shown?.failure && failureView(shown.failure)}
${await codeAtFailure(event)}
${!shown && light && light !== 'green' && html`<p class="quiet">Their workbook did not say why. An older one sends only the light.</p>`}
<p>${due !== 'Finished' && html`<b>Due:</b> `}${due}</p>
${shown && goalsView(shown.goals)}
${advice.map((message) => html`<p class="advice"><b>Advice:</b> ${message}</p>`)}
<h3>What changed</h3>${await changesView(event, before)}
</section>
<section><h3>The code</h3>${await codeOf(event)}</section>
</div>`;
}

function placeOf({ kata, step, title }: LearnerEvent): string {
  if (step === null) return kata === null ? 'Free practice' : `${kata}, open practice`;
  return `${kata}, step ${twoDigits(step)}${title ? `: ${title}` : ''}`;
}

async function codeAtFailure({ shown, files }: LearnerEvent): Promise<Content> {
  const { file, line } = shown?.failure ?? {};
  const text = files?.find(({ path }) => path === file)?.text;
  return !!line && file && text && aroundLineView(file, text, line);
}

function goalsView(goals: Shown['goals']): Content {
  const items = goals.map(
    ({ say, met }) => html`<li><b>${met ? '✓ Met' : '○ Open'}:</b> ${say}</li>`,
  );
  return goals.length > 0 && html`<ul class="goals" aria-label="Goals">${items}</ul>`;
}

/** The source comes first, since the failing test is on the other side. Settings are folded. */
async function codeOf({ files, shown }: LearnerEvent): Promise<Content> {
  if (!files) return html`<p class="quiet">The files of this run were not sent.</p>`;
  if (!files.some(({ path }) => isProgram(path))) return html`<p class="quiet">No code yet.</p>`;
  const { file: failing, line } = shown?.failure ?? {};
  const rank = ({ path }: SentFile): number => (isProgram(path) ? 2 - Number(isTestSide(path)) : 0);
  return inTurns(
    files.toSorted((a, b) => rank(b) - rank(a)),
    async ({ path, text }) => {
      if (text === null)
        return html`<p class="quiet">${path} is binary or too big, and was not sent.</p>`;
      const view = await sentFileView(path, text, path === failing ? line : undefined);
      return isProgram(path) ? view : html`<details><summary>${path}</summary>${view}</details>`;
    },
  );
}

async function changesView(after: LearnerEvent, before?: LearnerEvent): Promise<Content> {
  if (before?.kata !== after.kata) return html`<p class="quiet">This is how they began.</p>`;
  if (!before.files || !after.files) return html`<p class="quiet">That is not known.</p>`;
  const [old, now] = [textsOf(before.files), textsOf(after.files)];
  // A file that was not sent would look as if it had been deleted.
  const changed = [...new Set([...old.keys(), ...now.keys()])].filter(
    (path) => old.get(path) !== now.get(path) && old.get(path) !== null && now.get(path) !== null,
  );
  if (changed.length === 0) return html`<p class="quiet">Nothing changed.</p>`;
  return inTurns(changed.sort(), (path) =>
    sentChangeView(path, old.get(path) ?? '', now.get(path) ?? ''),
  );
}

function textsOf(files: SentFile[]): Map<string, string | null> {
  return new Map(files.map(({ path, text }) => [path, text]));
}

/** One at a time, so that the learners' requests are answered in between. */
async function inTurns<T>(items: T[], view: (item: T) => Promise<Html>): Promise<Html[]> {
  const views: Html[] = [];
  for (const item of items) {
    await letOthersRun();
    views.push(await view(item));
  }
  return views;
}
