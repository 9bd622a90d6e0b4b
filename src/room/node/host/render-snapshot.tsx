import type { ComponentChildren, JSX } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { isProgram, isTestSide } from '../../../common/paths';
import type { LearnerEvent, SentFile } from '../../protocol';
import { renderInTurns } from './render-in-turns';
import { renderAroundLine, renderChange, renderFile } from './sent-code';
import { Snapshot } from './snapshot';

/** The markup of one run. Its code may be large, so that is rendered first, in turns. */
export async function renderSnapshot(event?: LearnerEvent, before?: LearnerEvent): Promise<string> {
  if (!event) return renderToString(<p class="quiet">No files have arrived.</p>);
  return renderToString(
    <Snapshot
      event={event}
      codeAtFailure={await renderCodeAtFailure(event)}
      changes={await renderChanges(event, before)}
      code={await renderFiles(event)}
    />,
  );
}

async function renderCodeAtFailure({ shown, files }: LearnerEvent): Promise<ComponentChildren> {
  const { file, line } = shown?.failure ?? {};
  const text = files?.find(({ path }) => path === file)?.text;
  return file && text && line ? renderAroundLine(file, text, line) : null;
}

/** The source comes first, since the failing test is on the other side. Settings are folded. */
async function renderFiles({ files, shown }: LearnerEvent): Promise<JSX.Element> {
  if (!files) return <p class="quiet">The files of this run were not sent.</p>;
  if (!files.some(({ path }) => isProgram(path))) return <p class="quiet">No code yet.</p>;
  const { file: failing, line } = shown?.failure ?? {};
  const rank = ({ path }: SentFile): number => (isProgram(path) ? 2 - Number(isTestSide(path)) : 0);
  const sorted = files.toSorted((a, b) => rank(b) - rank(a));
  return renderInTurns(sorted, async ({ path, text }) => {
    if (text === null) return <p class="quiet">{path} is binary or too big, and was not sent.</p>;
    const listing = await renderFile(path, text, path === failing ? line : undefined);
    if (isProgram(path)) return listing;
    return (
      <details>
        <summary>{path}</summary>
        {listing}
      </details>
    );
  });
}

async function renderChanges(after: LearnerEvent, before?: LearnerEvent): Promise<JSX.Element> {
  if (before?.kata !== after.kata) return <p class="quiet">This is how they began.</p>;
  if (!before.files || !after.files) return <p class="quiet">That is not known.</p>;
  const [old, now] = [textsOf(before.files), textsOf(after.files)];
  // A file that was not sent would look as if it had been deleted.
  const changed = [...new Set([...old.keys(), ...now.keys()])].filter(
    (path) => old.get(path) !== now.get(path) && old.get(path) !== null && now.get(path) !== null,
  );
  if (changed.length === 0) return <p class="quiet">Nothing changed.</p>;
  return renderInTurns(changed.sort(), (path) =>
    renderChange(path, old.get(path) ?? '', now.get(path) ?? ''),
  );
}

function textsOf(files: SentFile[]): Map<string, string | null> {
  return new Map(files.map(({ path, text }) => [path, text]));
}
