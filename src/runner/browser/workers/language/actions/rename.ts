import ts from 'typescript';
import { pathOf, type Texts } from '../../../protocol';
import { isOwn } from '../disk';
import { nodeAt, type OpenFile, openFile } from '../open-file';
import { applyChanges, Refusal } from './action';

const NAME = /^#?[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

type Location = ts.RenameLocation;

export function rename(file: OpenFile, at: number, name: string): Texts {
  const locations = findLocations(file, at);
  if (!NAME.test(name))
    throw new Refusal(
      `"${name}" cannot be a name. Use letters and digits, and start with a letter.`,
    );
  const renamed = applyChanges(file.texts, toChanges(locations, name));

  // Code may still compile when one name hides another. Then the name has more uses than before, or fewer.
  const first = locations.reduce((a, b) => (b.textSpan.start < a.textSpan.start ? b : a));
  const after = openFile({ ...file.texts, ...renamed }, pathOf(first.fileName));
  const uses = usesOf(after, first.textSpan.start + (first.prefixText?.length ?? 0));
  if (uses.length !== locations.length)
    throw new Refusal(
      `The name ${name} is in use there, or is a word of TypeScript's. Choose another.`,
    );
  return renamed;
}

function findLocations(file: OpenFile, at: number): readonly Location[] {
  if (!ts.isMemberName(nodeAt(file.script, at)))
    throw new Refusal('Put the cursor on a name of yours first.');
  const uses = usesOf(file, at);
  if (uses.length === 0 || !uses.every(({ fileName }) => isOwn(fileName)))
    throw new Refusal('That name is not yours, or is declared nowhere, so it cannot be renamed.');
  return uses;
}

/**
 * TypeScript has two ways. One follows a name through every import, but also renames the property
 * in `{ name }`. The other keeps that property, but stops at an import unless it starts at the definition.
 */
function usesOf({ language, script }: OpenFile, at: number): readonly Location[] {
  const find = (fileName: string, start: number, keepsOthers: boolean): readonly Location[] =>
    language.findRenameLocations(fileName, start, false, false, {
      providePrefixAndSuffixTextForRename: keepsOthers,
    }) ?? [];
  const isShorthand = ({ fileName, textSpan }: Location): boolean => {
    const { parent } = nodeAt(language.getProgram()!.getSourceFile(fileName)!, textSpan.start);
    return ts.isShorthandPropertyAssignment(parent) || ts.isBindingElement(parent);
  };

  const everywhere = find(script.fileName, at, false);
  if (!everywhere.some(isShorthand)) return everywhere;
  const [definition] = language.getDefinitionAtPosition(script.fileName, at) ?? [];
  return definition && definition.fileName !== script.fileName && isImported(script, at)
    ? find(definition.fileName, definition.textSpan.start, true)
    : find(script.fileName, at, true);
}

function isImported(script: ts.SourceFile, at: number): boolean {
  const name = nodeAt(script, at).getText();
  return script.statements
    .filter(ts.isImportDeclaration)
    .flatMap(({ importClause }) => importClause?.namedBindings ?? [])
    .some(
      (names) => ts.isNamedImports(names) && names.elements.some((it) => it.getText() === name),
    );
}

function toChanges(locations: readonly Location[], name: string): ts.FileTextChanges[] {
  return [...new Set(locations.map(({ fileName }) => fileName))].map((fileName) => ({
    fileName,
    textChanges: locations
      .filter((it) => it.fileName === fileName)
      .map(({ textSpan, prefixText = '', suffixText = '' }) => ({
        span: textSpan,
        newText: prefixText + name + suffixText,
      })),
  }));
}
