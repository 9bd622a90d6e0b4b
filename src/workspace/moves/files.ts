// Which files each move puts in place. `now` is always the learner's files before the move.
import { type Files, mergeFiles, textFiles } from '../../common/files';
import { limits } from '../../runner/limits';
import { isCode, isEditorFile, isProgram, MAIN_FOLDERS } from '../../common/paths';
import { encodeLike } from '../../common/text';
import { filterTree, layOver, LINK, toTree, type Tree, type TreeFile } from '../../common/tree';

/** The files of a commit. Without `tracksAll`, it is from a release that kept the main folders only. */
export interface EarlierFiles {
  tree: Tree;
  tracksAll?: boolean;
}

/** A step adds what it hands over, and replaces nothing. */
export function filesAfterNext(now: Tree, given: Files): Tree {
  return layOver(toTree(given), now);
}

/** The step's code takes the place of the learner's. Their settings, notes and data stay. */
export function filesAfterGoto(now: Tree, given: Files, start: Files): Tree {
  const step = mapTree(toTree(mergeFiles(given, start)), (file, path) => {
    const mine = now.get(path);
    return mine && mine.mode !== LINK ? { ...mine, bytes: file.bytes } : file;
  });
  const kept = filterTree(now, (path) => !isProgram(path));
  return layOver(layOver(step, kept), filterTree(step, isProgram));
}

/** `given` is what steps have handed over since, which going back does not take away. */
export function filesAfterRestore(
  now: Tree,
  earlier: EarlierFiles,
  given: Files = new Map(),
): Tree {
  const unknown = filterTree(now, (path) => !wouldHold(earlier, path));
  const then = filterTree(earlier.tree, (path) => !isEditorFile(path));
  const restored = layOver(toTree(given), layOver(unknown, then));
  return mapTree(restored, (file, path) => {
    const mine = now.get(path);
    return mine?.mode === file.mode ? { ...mine, bytes: file.bytes } : file;
  });
}

/** A file that is rewritten keeps its mode, its line ends and its BOM. */
export function filesAfterApproval(now: Tree, written: Record<string, string>): Tree {
  const rewritten = mapTree(toTree(textFiles(written)), (file, path) => {
    const mine = now.get(path);
    return mine ? { ...mine, bytes: encodeLike(mine.bytes, written[path]!) } : file;
  });
  return layOver(now, rewritten);
}

export function isInMainFolder(path: string): boolean {
  return MAIN_FOLDERS.some((folder) => path.startsWith(`${folder}/`));
}

/** Only a commit that would have held a file can show that the file was not there. */
function wouldHold({ tree, tracksAll }: EarlierFiles, path: string): boolean {
  if (!tracksAll) return isInMainFolder(path);
  return isCode(path) || tree.size < limits.otherFiles;
}

function mapTree(tree: Tree, change: (file: TreeFile, path: string) => TreeFile): Tree {
  return new Map([...tree].map(([path, file]) => [path, change(file, path)]));
}
