// A page from disk can neither fetch a file nor start a worker by its address. So each worker comes
// as a classic script, which leaves the worker's source on its own tag.
import { WorkerError } from './worker-error';

export type WorkerName = 'jest' | 'language' | 'mutants';

/** A tag with `data-start` also has a worker that is under way, and the address of its source. */
type Tag = HTMLScriptElement & { workerSource?: string; worker?: Worker; address?: string };

/** The workers' scripts lie beside this one. Its address is known only while it starts. */
const here = (document.currentScript as HTMLScriptElement | null)?.src || document.baseURI;

const startedEarly = new Map<WorkerName, Tag>();

/** An address from which to start that worker. */
const loadWorker = once(async (name: WorkerName) => {
  const tag = await load(name);
  if (tag.worker) startedEarly.set(name, tag);
  return (
    tag.address ?? URL.createObjectURL(new Blob([tag.workerSource!], { type: 'text/javascript' }))
  );
});

/** Resolves, once the script has loaded, with a function that gives the worker. */
export async function prepareWorker(name: WorkerName): Promise<() => Worker> {
  const address = await loadWorker(name);
  const early = startedEarly.get(name);
  startedEarly.delete(name);
  return () => early?.worker ?? new Worker(address);
}

/** The text of a package that the workers are handed when they need it. */
export const loadScript = once(
  async (name: 'fast-check' | 'node-types') => (await load(name)).workerSource!,
);

/** A script that failed is tried again. */
function once<Name>(get: (name: Name) => Promise<string>): typeof get {
  const known = new Map<Name, Promise<string>>();
  return (name) => {
    if (!known.has(name)) {
      known.set(name, get(name));
      known.get(name)!.catch(() => known.delete(name));
    }
    return known.get(name)!;
  };
}

async function load(name: string): Promise<Tag> {
  const file = `worker-${name}.js`;
  const tag = document.querySelector<Tag>(`script[src$="/${file}"]`) ?? addTag(file);
  if (!tag.workerSource) await untilLoaded(tag);
  tag.remove();
  if (!tag.workerSource) throw didNotLoad(file);
  return tag;
}

function addTag(file: string): Tag {
  const tag = document.createElement('script');
  tag.src = new URL(file, here).href;
  return document.head.appendChild(tag);
}

/** A page may bring the tag itself, to start sooner. That one may have failed before we could listen. */
function untilLoaded(tag: Tag): Promise<unknown> {
  return new Promise((resolve) => {
    tag.onload = tag.onerror = resolve;
    if (!tag.hasAttribute('async')) return;
    if (document.readyState === 'complete') resolve(undefined);
    else addEventListener('load', resolve);
  });
}

function didNotLoad(file: string): WorkerError {
  return new WorkerError(
    `${file} did not load.`,
    'Check your connection, or that the book was copied whole. Then try again.',
  );
}
