import type { Files } from '../../common/files';
import { isScript } from '../../common/paths';
import { decode } from '../../common/text';
import type { ChildOutcome } from '../shared/child';
import { WarmChild } from '../shared/warm-child';
import { TYPE_CHECK_SECONDS } from '../shared/with-types';
import { fastCheckFor } from './fast-check';
import { type LanguageTasks, NEEDS_NODE_TYPES, type Texts } from './protocol';
import { loadScript } from './scripts';
import { failedToStart, WorkerChild } from './worker-child';

type Task = keyof LanguageTasks;
type Answer<Name extends Task> = Awaited<ReturnType<LanguageTasks[Name]>>;

/** TypeScript in a worker, for the editor and the runner. Places count in a file's text with LF. */
export class Language {
  private readonly child = new WarmChild(() => new WorkerChild('language'), false);

  async ask<Name extends Task>(
    task: Name,
    ...given: Parameters<LanguageTasks[Name]>
  ): Promise<Answer<Name>> {
    const outcome = await this.attempt(task, ...given);
    if (outcome.kind === 'done') return outcome.reply;
    throw failedToStart('TypeScript', outcome);
  }

  /** As `ask`, for a caller that has something to say about a time-out. */
  async attempt<Name extends Task>(
    task: Name,
    ...given: Parameters<LanguageTasks[Name]>
  ): Promise<ChildOutcome<Answer<Name>>> {
    const send = (types?: Texts): Promise<ChildOutcome<unknown>> =>
      this.child.ask({ task, given, types }, { seconds: TYPE_CHECK_SECONDS });
    const types = task === 'compile' ? undefined : (await fastCheckFor(given[0]))?.types;
    let outcome = await send(types);
    if (outcome.kind === 'done' && outcome.reply === NEEDS_NODE_TYPES)
      outcome = await send({ ...types, ...JSON.parse(await loadScript('node-types')) });
    return outcome as ChildOutcome<Answer<Name>>;
  }
}

/** The files that a compiler or Jest can read. */
export function textsOf(files: Files): Texts {
  const read = [...files].filter(([path]) => isScript(path) || /\.(json|snap)$/.test(path));
  return Object.fromEntries(read.map(([path, bytes]) => [path, decode(bytes)]));
}
