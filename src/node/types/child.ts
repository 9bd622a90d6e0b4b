// The child that checks types, with TypeScript's native compiler kept warm behind its API.
import '../runner/watchdog';
import { relative } from 'node:path';
import { API, type Diagnostic, type Program } from 'typescript-native/async';
import { isTest } from '../../core/paths';
import type { Problem } from '../../core/verdict';
import { isInside, withSlashes } from '../disk';
import { type CheckRequest, NO_SETTINGS } from '../runner/protocol';
import { scratchDir, send, serve } from '../runner/serve';
import { describeProgram } from './compiler-options';

/** It may import another framework's globals. A set-up file, though, may declare new matchers. */
const TOOL_CONFIG = /^[^/]+\.config\.\w+$/;

const api = new API({ cwd: scratchDir });
/** The compiler keeps its parsed libraries only while some program uses them. */
let kept: Program | undefined;

/** Parsing the libraries is most of a first check, and can begin before there is anything to check. */
const libraries = open({ dir: scratchDir, paths: [], roots: [], settings: NO_SETTINGS });

serve(async (request: CheckRequest) => {
  await libraries;
  send({ type: 'warm' });
  const diagnostics = await check(request);
  return { reply: diagnostics.map((it) => toProblem(it, request.dir)), spent: false };
});

async function check(request: CheckRequest): Promise<readonly Diagnostic[]> {
  const { dir, paths, roots } = request;
  const program = await open(request);
  const prefix = `${withSlashes(dir)}/`;
  const own = (await program.getSourceFileNames()).filter((name) => name.startsWith(prefix));
  // After a syntax error, type errors are mostly its echoes.
  const syntax = await program.getSyntacticDiagnostics(own);
  if (syntax.length > 0) return syntax;
  const errors = await program.getSemanticDiagnostics(own);

  // A file that no test imports is not checked, but it may declare a global that they use.
  const idle = paths
    .filter((path) => /\.[cm]?tsx?$/.test(path) && !isTest(path) && !TOOL_CONFIG.test(path))
    .filter((path) => !own.includes((prefix + path) as never));
  if (errors.length === 0 || idle.length === 0) return errors;
  return (await open({ ...request, roots: [...roots, ...idle] })).getSemanticDiagnostics(own);
}

async function open(request: CheckRequest): Promise<Program> {
  const previous = kept;
  const { files, options } = describeProgram(request);
  kept = await api.createProgram(files, options);
  await previous?.dispose();
  return kept;
}

function toProblem(diagnostic: Diagnostic, dir: string): Problem {
  const { fileName, startPosition, code } = diagnostic;
  return {
    file: fileName && isInside(dir, fileName) ? withSlashes(relative(dir, fileName)) : null,
    line: startPosition ? startPosition.line + 1 : null,
    message: explain(diagnostic, '').replaceAll(`${withSlashes(dir)}/`, ''),
    code: `TS${code}`,
  };
}

function explain({ text, messageChain = [] }: Diagnostic, indent: string): string {
  return [indent + text, ...messageChain.map((next) => explain(next, `${indent}  `))].join('\n');
}
