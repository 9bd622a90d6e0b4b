import ts from 'typescript';
import { isDeclaration } from '../../../../common/paths';
import type { Problem } from '../../../verdict';
import { type Checker, findTypeErrors } from '../../../shared/compile/type-errors';
import { pathOf, ROOT, type Texts, wholePath } from '../../protocol';
import { isOwn } from './disk';
import { OPTIONS, OPTIONS_WITHOUT_NODE } from './options';
import { Service } from './service';

const quick = new Service(OPTIONS_WITHOUT_NODE);
const whole = new Service(OPTIONS);

/** With these, more types may mean more errors. The last are what Node adds to `Error`. */
const MAY_CLASH_WITH_NODE = /\bdeclare\b|@ts-|<reference|[sS]tackTrace/;

export async function check(texts: Texts, roots: string[]): Promise<Problem[]> {
  if (await isRightWithoutNode(texts, roots)) return [];
  const paths = Object.keys(texts).sort();
  const errors = await findTypeErrors((some) => toChecker(whole, texts, some), { roots, paths });
  return errors.map(fromDiagnostic);
}

/** Node's types only add names, so they add no error to code that has none. Any error must be found anew. */
export async function isRightWithoutNode(texts: Texts, roots: string[]): Promise<boolean> {
  const isUnsure = ([path, text]: [string, string]): boolean =>
    isDeclaration(path) || MAY_CLASH_WITH_NODE.test(text);
  if (Object.entries(texts).some(isUnsure)) return false;
  const { own, syntaxErrors, typeErrors } = toChecker(quick, texts, roots);
  return (await syntaxErrors(own)).length === 0 && (await typeErrors(own)).length === 0;
}

function toChecker(service: Service, texts: Texts, roots: string[]): Checker<ts.Diagnostic> {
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
