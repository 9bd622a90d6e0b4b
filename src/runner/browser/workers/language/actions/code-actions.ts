// Lists what can be done at the cursor, and does one of those things.
import ts from 'typescript';
import { isScript } from '../../../../../common/paths';
import {
  type CodeAction,
  type Cursor,
  type Edited,
  FORMAT,
  RENAME,
  type Texts,
} from '../../../protocol';
import { fromDiagnostic } from '../check';
import { canOpen, errorsIn, nodeAt, type OpenFile, openFile } from '../open-file';
import { type Action, applyChanges, Refusal, STYLE } from './action';
import { quickFixesFor } from './quick-fixes';
import { refactoringsAt } from './refactorings';
import { rename } from './rename';

/** The quick fixes of the whole file come first, since a red test waits for them. */
export function actions(texts: Texts, cursor: Cursor): CodeAction[] {
  if (!canOpen(texts, cursor.path)) return [];
  const file = openFile(texts, cursor.path);
  const isOnName = ts.isMemberName(nodeAt(file.script, cursor.from));
  const all: CodeAction[] = [
    ...quickFixesIn(file, cursor).map(({ title }) => ({ title })),
    ...(isOnName ? [{ title: RENAME, asks: 'name' } as const] : []),
    ...refactoringsAt(file, cursor).map(({ title, asks }) => ({ title, asks })),
  ];
  return [...new Map(all.map((action) => [action.title, action])).values()];
}

export function apply(texts: Texts, cursor: Cursor, title: string, answer: string): Edited {
  try {
    if (!canOpen(texts, cursor.path)) throw new Refusal('There is no code in this file.');
    const file = openFile(texts, cursor.path);
    const fix = quickFixesIn(file, cursor).find((it) => it.title === title);
    if (fix) return { texts: fix.apply(answer) };
    refuseSyntaxErrors(file);
    return { texts: title === FORMAT ? format(file) : refactor(file, cursor, title, answer) };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}

function quickFixesIn(file: OpenFile, { sourcePath }: Cursor): Action[] {
  return errorsIn(file).flatMap((error) => quickFixesFor(file, error, sourcePath));
}

function format({ texts, language, script: { fileName } }: OpenFile): Texts {
  const textChanges = language.getFormattingEditsForDocument(fileName, STYLE);
  return applyChanges(texts, [{ fileName, textChanges }]);
}

/** A refactoring keeps what the code does, so one that adds an error is refused. */
function refactor(file: OpenFile, cursor: Cursor, title: string, answer: string): Texts {
  const changed =
    title === RENAME
      ? rename(file, cursor.from, answer)
      : refactoringsAt(file, cursor)
          .find((it) => it.title === title)
          ?.apply(answer);
  if (!changed) throw new Refusal('That cannot be done here any more. Choose again.');
  const before = allErrors(file.texts);
  const after = allErrors({ ...file.texts, ...changed });
  if (after.length <= before.length) return changed;
  const added = after.find((message) => !before.includes(message)) ?? after[0];
  throw new Refusal(`That would break the code, so nothing was changed. ${added}`);
}

function allErrors(texts: Texts): string[] {
  const scripts = Object.keys(texts).filter(isScript);
  return scripts.flatMap((path) =>
    errorsIn(openFile(texts, path)).map((error) => fromDiagnostic(error).message),
  );
}

/** TypeScript guesses at code that it cannot parse, and would rewrite its guess. */
function refuseSyntaxErrors({ language, script }: OpenFile): void {
  const [error] = language.getSyntacticDiagnostics(script.fileName);
  if (!error) return;
  const { file, line } = fromDiagnostic(error);
  throw new Refusal(`Mend the syntax error at ${file}:${line} first.`);
}
