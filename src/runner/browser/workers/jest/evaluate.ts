// Runs a learner's script under a name that a stack shows.
import { PROBES } from '../../protocol';
import { isJavaScriptCore, ON_CAUGHT } from '../engine';
import { current } from './current';
import { rewriteEngineError } from './stacks';

/** Taken now: the tests see neither, or may replace them. */
const importScript = importScripts.bind(globalThis);
const encode = encodeURIComponent;

type Script = (...scope: unknown[]) => void;

/** An imported script leaves its function here. A `let` is no property for a test to find or freeze. */
declare const kataScript: Script;
if (isJavaScriptCore()) importSource('let kataScript');

export function evaluate(path: string, code: string, given: Record<string, unknown>): void {
  if (!current.loaded.includes(path)) current.loaded.push(path);
  const name = `kata-script-${current.loaded.indexOf(path)}`;
  const scope = {
    ...given,
    [ON_CAUGHT]: rewriteEngineError,
    [PROBES]: current.tracer?.probesFor(path),
  };
  const source = `(function (${Object.keys(scope).join()}) {\n${code}\n})\n//# sourceURL=${name}`;
  try {
    toFunction(source).apply(given.exports, Object.values(scope));
  } catch (error) {
    rewriteEngineError(error);
    throw error;
  }
}

/** JavaScriptCore gives no lines for `eval`. It does for an address, and this one ends in the name. */
function toFunction(source: string): Script {
  if (!isJavaScriptCore()) return (0, eval)(source);
  importSource(`kataScript = ${source}`);
  return kataScript;
}

/** On a page from disk, WebKit refuses to import a blob. */
function importSource(source: string): void {
  importScript(`data:text/javascript;charset=utf-8,${encode(source)}`);
}
