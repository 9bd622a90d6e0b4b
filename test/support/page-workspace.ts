import { newProgress } from '../../src/core/coach/progress';
import { textFiles } from '../../src/core/files';
import { newAttempt } from '../../src/browser/practise/store/attempt';
import { PageWorkspace } from '../../src/browser/practise/store/workspace';
import { encode } from '../../src/core/text';

/** The page's workspace, with a keeper that only takes note. */
export function pageWorkspace(progress = newProgress(null, null), files = textFiles({})) {
  const keeper = { keepFiles: jest.fn(), keepHistory: jest.fn(async () => true) };
  const workspace = new PageWorkspace(newAttempt(progress, files), keeper);
  const write = (texts) =>
    workspace.edit(
      new Map(Object.entries<string>(texts).map(([path, text]) => [path, encode(text)])),
    );
  return { workspace, keeper, write };
}
