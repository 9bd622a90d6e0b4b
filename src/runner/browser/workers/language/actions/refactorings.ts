// Extract, inline and move, as TypeScript's language service does them.
import ts from 'typescript';
import { pathOf, type Span, type Texts, wholePath } from '../../../protocol';
import { declaredName, nodeAt, type OpenFile, openFile } from '../open-file';
import { type Action, applyChanges, PREFERENCES, Refusal, STYLE } from './action';
import { rename } from './rename';
import { refuseUnsafeInline } from './safe-inline';

const [EXTRACT, INLINE, MOVE] = ['Extract Symbol', 'Inline variable', 'Move to file'];

export function refactoringsAt(file: OpenFile, { from, to }: Span): Action[] {
  // With nothing selected TypeScript takes the whole expression, but a magic number is meant alone.
  const node = nodeAt(file.script, from);
  const isOnLiteral = from === to && ts.isLiteralExpression(node);
  const range = isOnLiteral ? { pos: node.getStart(), end: node.end } : { pos: from, end: to };
  const offered = file.language
    .getApplicableRefactors(file.script.fileName, range, PREFERENCES, 'invoked')
    .flatMap(({ name, actions }) => actions.map((action) => ({ ...action, refactoring: name })))
    .filter(({ refactoring }) => refactoring === EXTRACT || refactoring === INLINE)
    .sort((a, b) => rankOf(a.description) - rankOf(b.description))
    .map(({ refactoring, name, description }): Action => ({
      title: description
        .replace('in module scope', 'at the top of the file')
        .replace('in enclosing scope', 'here'),
      asks: refactoring === EXTRACT ? 'name' : undefined,
      apply(answer) {
        if (refactoring === INLINE) refuseUnsafeInline(file, from);
        return withName(file, editsOf(file, range, refactoring, name), answer);
      },
    }));
  return [...offered, ...moveAt(file, from)];
}

/** The simplest come first. */
function rankOf(description: string): number {
  return [/^Inline/, /to constant/, /to (function|method)/, /./].findIndex((it) =>
    it.test(description),
  );
}

/** What is moved is the whole declaration that the cursor is in. */
function moveAt(file: OpenFile, at: number): Action[] {
  const statement = ts.findAncestor(nodeAt(file.script, at), (it) => it.parent === file.script);
  const name = statement && declaredName(statement);
  if (!name) return [];
  const range = { pos: statement.getStart(), end: statement.end };
  const apply = (path: string): Texts => {
    if (path === file.path) throw new Refusal(`${name} is in ${path} already. Name another file.`);
    return applyChanges(file.texts, editsOf(file, range, MOVE, MOVE, path).edits);
  };
  return [{ title: `Move ${name} to another file`, asks: 'file', apply }];
}

function editsOf(
  { language, script }: OpenFile,
  range: ts.TextRange,
  refactoring: string,
  action: string,
  target?: string,
): ts.RefactorEditInfo {
  const more = target === undefined ? undefined : { targetFile: wholePath(target) };
  const found = language.getEditsForRefactor(
    script.fileName,
    STYLE,
    range,
    refactoring,
    action,
    PREFERENCES,
    more,
  );
  if (found?.edits.length) return found;
  throw new Refusal(
    `TypeScript cannot do that here. ${found?.notApplicableReason ?? 'Do it by hand.'}`,
  );
}

/** TypeScript makes up a name for what it extracts, which the learner's then replaces. */
function withName({ texts }: OpenFile, info: ts.RefactorEditInfo, name: string): Texts {
  const changed = applyChanges(texts, info.edits);
  if (info.renameLocation === undefined) return changed;
  const extracted = openFile({ ...texts, ...changed }, pathOf(info.renameFilename!));
  return { ...changed, ...rename(extracted, info.renameLocation, name) };
}
