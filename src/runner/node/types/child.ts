// The child that checks types, with TypeScript's native compiler kept warm behind its API.
import '../watchdog';
import { relative } from 'node:path';
import { API, type Diagnostic, type Program } from 'typescript-native/async';
import type { Problem } from '../../verdict';
import { type Checker, findTypeErrors } from '../../shared/compile/type-errors';
import { isInside, withSlashes } from '../../../node/disk';
import { type CheckRequest, NO_SETTINGS } from '../protocol';
import { scratchDir, send, serve } from '../serve';
import { describeProgram } from './compiler-options';

const api = new API({ cwd: scratchDir });
/** The compiler keeps its parsed libraries only while some program uses them. */
let kept: Program | undefined;

/** Parsing the libraries is most of a first check, and can begin before there is anything to check. */
const libraries = open({ dir: scratchDir, paths: [], roots: [], settings: NO_SETTINGS });

serve(async (request: CheckRequest) => {
  await libraries;
  send({ type: 'warm' });
  const diagnostics = await findTypeErrors((roots) => toChecker({ ...request, roots }), request);
  return { reply: diagnostics.map((it) => toProblem(it, request.dir)), spent: false };
});

async function toChecker(request: CheckRequest): Promise<Checker<Diagnostic>> {
  const program = await open(request);
  const prefix = `${withSlashes(request.dir)}/`;
  const inDir = (paths: string[]): string[] => paths.map((path) => prefix + path);
  const names = await program.getSourceFileNames();
  return {
    own: names.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length)),
    syntaxErrors: (paths) => program.getSyntacticDiagnostics(inDir(paths)),
    typeErrors: (paths) => program.getSemanticDiagnostics(inDir(paths)),
  };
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
