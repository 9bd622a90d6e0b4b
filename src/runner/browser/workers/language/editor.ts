import ts from 'typescript';
import { isProgram, isScript } from '../../../../common/paths';
import { classify } from '../../../shared/classify';
import {
  type Completion,
  type Hover,
  type Diagnostic,
  ROOT,
  type Texts,
  wholePath,
} from '../../protocol';
import { fromDiagnostic } from './check';
import { Service } from './service';

const service = new Service();

export function errors(texts: Texts, path: string): Diagnostic[] {
  const language = open(texts, path);
  if (!language) return [];
  const syntax = language.getSyntacticDiagnostics(wholePath(path));
  const all = syntax.length > 0 ? syntax : language.getSemanticDiagnostics(wholePath(path));
  return all.map((error) => {
    const { start = 0, length = 0 } = error;
    return { from: start, to: start + length, message: classify(fromDiagnostic(error)).message };
  });
}

export function complete(texts: Texts, path: string, at: number): Completion[] {
  const entries = open(texts, path)?.getCompletionsAtPosition(wholePath(path), at, {})?.entries;
  return (entries ?? []).map(({ name, kind, sortText }) => ({ label: name, kind, rank: sortText }));
}

export function hover(texts: Texts, path: string, at: number): Hover | undefined {
  const found = open(texts, path)?.getQuickInfoAtPosition(wholePath(path), at);
  if (!found) return undefined;
  const { start, length } = found.textSpan;
  return {
    from: start,
    to: start + length,
    signature: ts.displayPartsToString(found.displayParts).replaceAll(`${ROOT}/`, ''),
    docs: ts.displayPartsToString(found.documentation),
  };
}

/** There is nothing to say of a file that is no script, or that has just been removed. */
function open(texts: Texts, path: string): ts.LanguageService | undefined {
  if (!isScript(path) || !Object.hasOwn(texts, path)) return undefined;
  const roots = Object.keys(texts).filter((it) => it === path || (isScript(it) && isProgram(it)));
  return service.open(texts, roots.sort());
}
