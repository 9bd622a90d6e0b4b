// TypeScript inlines a variable even where its value would then mean something else.
import ts from 'typescript';
import { nodeAt, type OpenFile } from '../open-file';
import { Refusal } from './action';

export function refuseUnsafeInline(file: OpenFile, at: number): void {
  const checker = file.language.getProgram()!.getTypeChecker();
  const declaration = checker.getSymbolAtLocation(nodeAt(file.script, at))?.valueDeclaration;
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return;
  if (hasComment(declaration.parent.parent))
    throw new Refusal('The comment of that variable would be lost. Move or delete it first.');

  const uses = referencesTo(file, declaration.name).map(({ textSpan }) =>
    nodeAt(file.script, textSpan.start),
  );
  for (const name of namesReadBy(declaration.initializer)) {
    const meaningAt = (place: ts.Node): ts.Symbol | undefined =>
      checker.resolveName(name.text, place, ts.SymbolFlags.Value, false);
    if (meaningAt(name) !== meaningAt(declaration)) continue;
    if (uses.some((use) => meaningAt(use) !== meaningAt(name)))
      throw new Refusal(
        `Where that variable is used, ${name.text} means something else. Rename one of them first.`,
      );
    if (
      referencesTo(file, name).some((it) => it.isWriteAccess && it.textSpan.start > declaration.end)
    )
      throw new Refusal(
        `${name.text} changes after that variable is set, so inlining it could change the answer.`,
      );
  }
}

function hasComment(statement: ts.Node): boolean {
  const { text } = statement.getSourceFile();
  const comments =
    ts.getLeadingCommentRanges(text, statement.pos) ??
    ts.getTrailingCommentRanges(text, statement.end);
  return comments !== undefined;
}

function referencesTo({ language, script }: OpenFile, name: ts.Node): ts.ReferenceEntry[] {
  const all = language.getReferencesAtPosition(script.fileName, name.getStart()) ?? [];
  return all.filter(({ fileName }) => fileName === script.fileName);
}

/** The variables in an expression, and not the properties that follow a dot. */
function namesReadBy(node: ts.Node): ts.Identifier[] {
  if (ts.isIdentifier(node)) return [node];
  if (ts.isPropertyAccessExpression(node)) return namesReadBy(node.expression);
  if (ts.isPropertyAssignment(node)) return namesReadBy(node.initializer);
  return node.getChildren().flatMap(namesReadBy);
}
