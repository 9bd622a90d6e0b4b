import { diffFiles } from '../../../core/diff';
import { type Files, filterFiles } from '../../../core/files';
import { isProgram } from '../../../core/paths';
import { twoDigits } from '../../../core/text';
import { fileView } from '../../../html/code';
import { diffView } from '../../../html/diff';
import { html, type Html } from '../../../html/html';
import { lightView } from '../../../html/light';
import type { LearnerEvent } from '../../../core/room/protocol';

/** A learner's code at one run, beside what changed since the run before. */
export function snapshotView(event?: LearnerEvent, before?: LearnerEvent): Html {
  if (!event) return html`<p class="quiet">No files have arrived.</p>`;
  const { light, step, phase, advice } = event;
  return html`<p class="headline">${light && lightView(light)} ${step === null ? 'Free practice' : `Step ${twoDigits(step)}`}, phase ${phase}</p>
${advice.map((message) => html`<p class="advice">${message}</p>`)}
<div class="sides">
<section><h3>What changed</h3>${before ? changesView(before, event) : html`<p class="quiet">This is how they joined.</p>`}</section>
<section><h3>The code</h3>${codeOf(event)}
${unsent(event).map((path) => html`<p class="quiet">${path} is binary or too big, and was not sent.</p>`)}</section>
</div>`;
}

function codeOf(event: LearnerEvent): Html {
  const files = [...filesOf(event)];
  const code = files.filter(([path]) => isProgram(path));
  if (code.length === 0) return html`<p class="quiet">No code yet.</p>`;
  const others = files.filter(([path]) => !isProgram(path));
  return html`${[...code, ...others].map(([path, bytes]) => fileView(path, bytes))}`;
}

function changesView(before: LearnerEvent, after: LearnerEvent): Html {
  // A file that was not sent would look as if it had been deleted.
  const unknown = new Set([...unsent(before), ...unsent(after)]);
  const known = (event: LearnerEvent): Files =>
    filterFiles(filesOf(event), (path) => !unknown.has(path));
  return diffView(diffFiles(known(before), known(after)));
}

function filesOf({ files }: LearnerEvent): Files {
  return new Map(
    files?.flatMap(({ path, text }) => (text === null ? [] : [[path, Buffer.from(text)]])),
  );
}

function unsent({ files }: LearnerEvent): string[] {
  return files?.filter(({ text }) => text === null).map(({ path }) => path) ?? [];
}
