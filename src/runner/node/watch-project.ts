import { errorMessage } from '../../common/errors';
import { isIgnored } from '../../common/paths';
import { hashRun, type Project } from '../project';
import { watchFolders } from '../../node/watch-folders';

/** Calls `onSave` whenever a project's contents change. Returns a function that stops it. */
export function watchProject(
  dirs: string[],
  read: () => Project,
  { poll }: { poll?: boolean },
  onSave: () => void,
): () => void {
  const look = (): string => {
    try {
      return hashRun(read());
    } catch (error) {
      // A file that cannot be read is a change too. The run that follows reports it.
      return errorMessage(error);
    }
  };
  let seen = look();
  return watchFolders(dirs, { poll, ignore: isIgnored }, () => {
    const before = seen;
    seen = look();
    if (seen !== before) onSave();
  });
}
