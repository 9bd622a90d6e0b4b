// A page from disk can neither fetch a file nor start a worker by its address. So each worker comes
// as a classic script, which leaves the worker's source on its own tag.
import { WorkerError } from './worker-error';

export type WorkerName = 'jest' | 'language' | 'mutants';

type Tag = HTMLScriptElement & { workerSource?: string };

/** The workers' scripts lie beside this one. Its address is known only while it starts. */
const here = (document.currentScript as HTMLScriptElement | null)?.src || document.baseURI;

/** An address from which to start that worker. */
export const loadWorker = once(async (name: WorkerName) =>
  URL.createObjectURL(new Blob([await load(name)], { type: 'text/javascript' })),
);

/** The text of a package that the workers are handed when they need it. */
export const loadScript = once((name: 'fast-check') => load(name));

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

async function load(name: string): Promise<string> {
  const file = `worker-${name}.js`;
  const tag = document.querySelector<Tag>(`script[src$="/${file}"]`) ?? addTag(file);
  if (!tag.workerSource) await untilLoaded(tag);
  tag.remove();
  if (!tag.workerSource) throw didNotLoad(file);
  return tag.workerSource;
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
