import { relative } from 'node:path';
import { watch } from 'chokidar';
import { withSlashes } from './disk';

export interface FolderWatchOptions {
  /** Look four times a second and use no file events, which WSL and shared folders never send. */
  poll?: boolean;
  ignore(path: string): boolean;
}

/** An editor's save can be several writes and a rename. This lets them finish. */
const SETTLE_MS = 8;

/**
 * Calls `look` whenever something in the folders may have changed, and once a second in any case,
 * since events get lost. The caller compares contents to find out. Returns a function that stops it.
 */
export function watchFolders(
  dirs: string[],
  { poll, ignore }: FolderWatchOptions,
  look: () => void,
): () => void {
  let settling: NodeJS.Timeout | undefined;
  const lookSoon = (): void => {
    clearTimeout(settling);
    settling = setTimeout(look, SETTLE_MS);
  };
  const ticker = setInterval(lookSoon, poll ? 250 : 1000);
  const watchers = (poll ? [] : dirs).map((dir) =>
    watch(dir, { ignoreInitial: true, ignored: (path) => ignore(withSlashes(relative(dir, path))) })
      .on('all', lookSoon)
      // Raw events include the second of two quick saves, which the others leave out.
      .on('raw', lookSoon)
      .on('error', lookSoon),
  );
  return () => {
    clearTimeout(settling);
    clearInterval(ticker);
    watchers.forEach((watcher) => void watcher.close());
  };
}
