// What every code action is made of.
import ts from 'typescript';
import { type CodeAction, pathOf, type Texts } from '../../../protocol';

export interface Action extends CodeAction {
  /** Gives the new text of each file that changes. `answer` is the name or the file that it asks for. */
  apply(answer: string): Texts;
}

/** Why an action changes nothing, and what to do about it. */
export class Refusal extends Error {}

/** New code is written as the lessons write it. */
export const STYLE: ts.FormatCodeSettings = {
  ...ts.getDefaultFormatCodeSettings('\n'),
  indentSize: 2,
  tabSize: 2,
  semicolons: ts.SemicolonPreference.Insert,
  insertSpaceAfterFunctionKeywordForAnonymousFunctions: true,
  insertSpaceAfterOpeningAndBeforeClosingEmptyBraces: false,
};

export const PREFERENCES: ts.UserPreferences = {
  quotePreference: 'single',
  importModuleSpecifierEnding: 'minimal',
  importModuleSpecifierPreference: 'relative',
  allowTextChangesInNewFiles: true,
};

/** The new text of each file that these changes touch. */
export function applyChanges(texts: Texts, changes: readonly ts.FileTextChanges[]): Texts {
  const changed: Texts = {};
  for (const { fileName, textChanges } of changes) {
    const path = pathOf(fileName);
    const inOrder = textChanges.toSorted((a, b) => a.span.start - b.span.start);
    changed[path] = inOrder.reduceRight(applyChange, changed[path] ?? texts[path] ?? '');
  }
  return changed;
}

function applyChange(text: string, { span, newText }: ts.TextChange): string {
  return text.slice(0, span.start) + newText + text.slice(span.start + span.length);
}
