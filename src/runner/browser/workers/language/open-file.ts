// A file as the editor's language service sees it, among all the others.
import ts from 'typescript';
import { isProgram, isScript } from '../../../../common/paths';
import { type Texts, wholePath } from '../../protocol';
import { OPTIONS } from './options';
import { Service } from './service';

/** It holds until other texts are opened. */
export interface OpenFile {
  texts: Texts;
  path: string;
  script: ts.SourceFile;
  language: ts.LanguageService;
}

const service = new Service(OPTIONS);

export function canOpen(texts: Texts, path: string): boolean {
  return isScript(path) && Object.hasOwn(texts, path);
}

export function openFile(texts: Texts, path: string): OpenFile {
  const roots = Object.keys(texts).filter((it) => it === path || (isScript(it) && isProgram(it)));
  const language = service.open(texts, roots.sort());
  return { texts, path, language, script: language.getProgram()!.getSourceFile(wholePath(path))! };
}

/** After a syntax error, type errors are mostly its echoes. */
export function errorsIn({ language, script: { fileName } }: OpenFile): ts.Diagnostic[] {
  const syntax = language.getSyntacticDiagnostics(fileName);
  return syntax.length > 0 ? syntax : language.getSemanticDiagnostics(fileName);
}

/** The smallest node that has this place in it, or at one of its ends. */
export function nodeAt(node: ts.Node, at: number): ts.Node {
  const child = node.forEachChild((it) => (it.getStart() <= at && at <= it.end ? it : undefined));
  return child ? nodeAt(child, at) : node;
}

export function declaredName(statement: ts.Node): string | undefined {
  const declaration = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : (statement as ts.DeclarationStatement);
  return declaration?.name?.getText();
}
