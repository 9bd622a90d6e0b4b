// What the editor asks about a file. Nothing here changes it.
import ts from 'typescript';
import { classify } from '../../../shared/classify';
import {
  type Completion,
  type Diagnostic,
  type FileSpan,
  type Hover,
  pathOf,
  ROOT,
  type Texts,
  wholePath,
} from '../../protocol';
import { quickFixesFor } from './actions/quick-fixes';
import { fromDiagnostic, isRightWithoutNode } from './check';
import { isOwn } from './disk';
import { canOpen, errorsIn, openFile } from './open-file';

export async function errors(
  texts: Texts,
  path: string,
  sourcePath: string,
): Promise<Diagnostic[]> {
  if (!canOpen(texts, path) || (await isRightWithoutNode(texts, [path]))) return [];
  const file = openFile(texts, path);
  return errorsIn(file).map((error) => {
    const { start = 0, length = 0 } = error;
    return {
      from: start,
      to: start + length,
      message: classify(fromDiagnostic(error)).message,
      fixes: quickFixesFor(file, error, sourcePath).map(({ title }) => title),
    };
  });
}

export function complete(texts: Texts, path: string, at: number): Completion[] {
  const entries = serviceFor(texts, path)?.getCompletionsAtPosition(
    wholePath(path),
    at,
    {},
  )?.entries;
  return (entries ?? []).map(({ name, kind, sortText }) => ({ label: name, kind, rank: sortText }));
}

export function hover(texts: Texts, path: string, at: number): Hover | undefined {
  const found = serviceFor(texts, path)?.getQuickInfoAtPosition(wholePath(path), at);
  if (!found) return undefined;
  const { start, length } = found.textSpan;
  return {
    from: start,
    to: start + length,
    signature: ts.displayPartsToString(found.displayParts).replaceAll(`${ROOT}/`, ''),
    docs: ts.displayPartsToString(found.documentation),
  };
}

/** Only in the learner's own files, since the page shows no other. */
export function definition(texts: Texts, { path, from }: FileSpan): FileSpan | undefined {
  const all = serviceFor(texts, path)?.getDefinitionAtPosition(wholePath(path), from);
  const found = all?.find(({ fileName }) => isOwn(fileName));
  if (!found) return undefined;
  const { start, length } = found.textSpan;
  return { path: pathOf(found.fileName), from: start, to: start + length };
}

/** There is nothing to say of a file that is no script, or that has just been removed. */
function serviceFor(texts: Texts, path: string): ts.LanguageService | undefined {
  return canOpen(texts, path) ? openFile(texts, path).language : undefined;
}
