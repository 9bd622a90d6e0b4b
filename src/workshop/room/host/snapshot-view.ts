import { diffFiles, type FileDiff } from '../../../base/diff';
import { type Files, filterFiles } from '../../../base/files';
import { twoDigits } from '../../../base/text';
import { codeView, fileView } from '../../html/code';
import { diffView } from '../../html/diff';
import { type Html, html } from '../../html/html';
import { lightView } from '../../html/light';
import type { LearnerEvent } from '../protocol';

/** Highlighting takes time in the square of a word's length, and the whole room would wait for it. */
const HIGHLIGHTED = { characters: 30_000, lineLength: 300 };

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
  if (files.length === 0) return html`<p class="quiet">No code yet.</p>`;
  const view = isModest(event) ? fileView : plainFileView;
  return html`${files.map(([path, bytes]) => view(path, bytes))}`;
}

function changesView(before: LearnerEvent, after: LearnerEvent): Html {
  // A file that was not sent would look as if it had been deleted.
  const unknown = new Set([...unsent(before), ...unsent(after)]);
  const known = (event: LearnerEvent): Files =>
    filterFiles(filesOf(event), (path) => !unknown.has(path));
  const diffs = diffFiles(known(before), known(after));
  const isPlain = diffs.length > 0 && !(isModest(before) && isModest(after));
  return isPlain ? html`${diffs.map(plainDiffView)}` : diffView(diffs);
}

function isModest({ files }: LearnerEvent): boolean {
  const code = files?.map(({ text }) => text).join('\n') ?? '';
  return (
    code.length <= HIGHLIGHTED.characters &&
    code.split('\n').every((line) => line.length <= HIGHLIGHTED.lineLength)
  );
}

function plainFileView(path: string, bytes: Buffer): Html {
  return codeView(bytes.toString(), '', path);
}

function plainDiffView({ file, lines }: FileDiff): Html {
  return codeView(lines.join('\n'), '', file);
}

function filesOf({ files }: LearnerEvent): Files {
  return new Map(
    files?.flatMap(({ path, text }) => (text === null ? [] : [[path, Buffer.from(text)]])),
  );
}

function unsent({ files }: LearnerEvent): string[] {
  return files?.filter(({ text }) => text === null).map(({ path }) => path) ?? [];
}
