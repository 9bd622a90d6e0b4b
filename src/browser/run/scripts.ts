// A page from disk can neither fetch a file nor start a worker by its address. So each worker comes
// as a classic script, which leaves the worker's source on its own tag.
import { KataError } from '../../core/errors';

export type WorkerName = 'jest' | 'language' | 'mutants';

/** The workers' scripts lie beside this one. Its address is known only while it starts. */
const here = (document.currentScript as HTMLScriptElement | null)?.src || document.baseURI;

const addresses = new Map<WorkerName, Promise<string>>();

/** An address from which to start that worker. A script that failed is tried again. */
export function loadWorker(name: WorkerName): Promise<string> {
  if (!addresses.has(name)) {
    const loading = load(`worker-${name}.js`);
    addresses.set(name, loading);
    loading.catch(() => addresses.delete(name));
  }
  return addresses.get(name)!;
}

function load(file: string): Promise<string> {
  const tag: HTMLScriptElement & { workerSource?: string } = document.createElement('script');
  return new Promise((resolve, reject) => {
    tag.onload = tag.onerror = () => {
      const { workerSource } = tag;
      tag.remove();
      if (!workerSource) return reject(didNotLoad(file));
      resolve(URL.createObjectURL(new Blob([workerSource], { type: 'text/javascript' })));
    };
    tag.src = new URL(file, here).href;
    document.head.append(tag);
  });
}

function didNotLoad(file: string): KataError {
  return new KataError(
    `${file} did not load.`,
    'Check your connection, or that the book was copied whole. Then try again.',
  );
}
