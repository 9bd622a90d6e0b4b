// The child that checks types, with TypeScript's native compiler kept warm behind its API.
import { join, relative } from 'node:path';
import { API, type Diagnostic, type Program } from 'typescript-native/async';
import { isInside, withSlashes } from '../../base/files';
import type { Request } from '../protocol';
import type { Problem } from '../verdict';
import { scratchDir, send, serve } from './serve';
import './watchdog';

const OPTIONS = {
  target: 99, // ESNext
  module: 200, // Preserve: takes `import` and `require` alike
  moduleDetection: 3, // Force: a file with no import still has names of its own
  lib: ['lib.esnext.d.ts'],
  types: ['jest', 'node'],
  typeRoots: [join(scratchDir, 'node_modules', '@types')],
  allowJs: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Jest's types import this for its settings alone, and it brings 200 files to every check. */
const LEFT_OUT = { '@jest/schemas': [withSlashes(join(__dirname, 'nothing.d.ts'))] };

const api = new API({ cwd: scratchDir });
/** The compiler keeps its parsed libraries only while some program uses them. */
let kept: Promise<Program> | undefined;

serve(async ({ dir, files, strictness = { strict: true }, aliases }: Request) => {
  send({ type: 'warm' });
  const inDir = (paths: string[]): string[] => paths.map((path) => withSlashes(join(dir, path)));
  const paths = Object.fromEntries(Object.entries(aliases).map(([from, to]) => [from, inDir(to)]));
  const previous = kept;
  kept = api.createProgram(inDir(files), {
    ...OPTIONS,
    ...strictness,
    paths: { ...paths, ...LEFT_OUT },
  });
  const diagnostics = await diagnose(await kept, dir);
  await (await previous)?.dispose();
  return { reply: diagnostics.map((diagnostic) => toProblem(diagnostic, dir)), spent: false };
});

async function diagnose(program: Program, dir: string): Promise<readonly Diagnostic[]> {
  const prefix = `${withSlashes(dir)}/`;
  const own = (await program.getSourceFileNames()).filter((name) => name.startsWith(prefix));
  const syntax = await program.getSyntacticDiagnostics(own);
  // After a syntax error, type errors are mostly its echoes.
  return syntax.length > 0 ? syntax : program.getSemanticDiagnostics(own);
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
