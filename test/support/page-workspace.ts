import { newProgress } from '../../src/workspace/progress';
import { textFiles } from '../../src/common/files';
import { newAttempt } from '../../src/workspace/browser/attempt';
import { PageWorkspace } from '../../src/workspace/browser/workspace';
import { encode } from '../../src/common/text';

/** The page's workspace, with a keeper that only takes note. */
export function pageWorkspace(progress = newProgress(null, null), files = textFiles({})) {
  const storage = { keepFiles: jest.fn(), keepHistory: jest.fn(async () => true) };
  const workspace = new PageWorkspace(newAttempt(progress, files), storage);
  const write = (texts) =>
    workspace.edit(
      new Map(Object.entries<string>(texts).map(([path, text]) => [path, encode(text)])),
    );
  return { workspace, storage, write };
}
