import ts from 'typescript';
import type { Problem } from '../../../verdict';
import { type Checker, findTypeErrors } from '../../../shared/compile/type-errors';
import { pathOf, ROOT, type Texts, wholePath } from '../../protocol';
import { isOwn } from './disk';
import { Service } from './service';

const service = new Service();

export async function check(texts: Texts, roots: string[]): Promise<Problem[]> {
  const paths = Object.keys(texts).sort();
  const errors = await findTypeErrors((some) => toChecker(texts, some), { roots, paths });
  return errors.map(fromDiagnostic);
}

function toChecker(texts: Texts, roots: string[]): Checker<ts.Diagnostic> {
  const program = service.open(texts, roots).getProgram()!;
  const scripts = (paths: string[]): ts.SourceFile[] =>
    paths.toSorted().flatMap((path) => program.getSourceFile(wholePath(path)) ?? []);
  return {
    own: program
      .getSourceFiles()
      .map(({ fileName }) => fileName)
      .filter(isOwn)
      .map(pathOf),
    syntaxErrors: (paths) => scripts(paths).flatMap((it) => program.getSyntacticDiagnostics(it)),
    typeErrors: (paths) => scripts(paths).flatMap((it) => program.getSemanticDiagnostics(it)),
  };
}

export function fromDiagnostic({ file, start = 0, messageText, code }: ts.Diagnostic): Problem {
  return {
    file: file && isOwn(file.fileName) ? pathOf(file.fileName) : null,
    line: file ? file.getLineAndCharacterOfPosition(start).line + 1 : null,
    message: ts.flattenDiagnosticMessageText(messageText, '\n').replaceAll(`${ROOT}/`, ''),
    code: `TS${code}`,
  };
}
