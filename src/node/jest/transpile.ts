// Turns a file into the CommonJS that Jest runs, as ts-jest does. The other child checks types.
import { isBuiltin } from 'node:module';
import { basename } from 'node:path';
import type { CompilerOptions, CustomTransformers, FileReference } from 'typescript';
import { isDeclaration } from '../../core/paths';
import { withSlashes } from '../disk';
import { isProvided } from '../runner/provided';
import { current } from './current';
import { hoistMocks } from './hoisting';
import { supplyImportMeta } from './import-meta';
import { refuseSyntaxErrors } from './syntax-errors';
import { ts } from './typescript';

export interface Transpiled {
  code: string;
  map: string;
}

const OPTIONS: CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.CommonJS,
  allowJs: true,
  sourceMap: true,
  outDir: 'out',
};

const TRANSFORMERS: CustomTransformers = { before: [hoistMocks, supplyImportMeta] };

export function transpile(text: string, file: string): Transpiled {
  const options = { ...OPTIONS, ...current.request.settings.emit };
  const { code, map } = needsDeclarations(text, file)
    ? emitFromProgram(file, options)
    : emitAlone(text, file, options);
  // A source map names its file by a relative address.
  const sources = [encodeURIComponent(basename(file))];
  return { code, map: JSON.stringify({ ...JSON.parse(map), sources }) };
}

/** A `const enum` or a type in a .d.ts file has no code, so it must be known to be left out. */
export function needsDeclarations(text: string, file: string): boolean {
  if (!/\.tsx?$/.test(file)) return false;
  const isPackage = ({ fileName }: FileReference): boolean =>
    !fileName.startsWith('.') && !isBuiltin(fileName) && !isProvided(fileName);
  return (
    current.request.paths.some(isDeclaration) ||
    ts.preProcessFile(text).importedFiles.some(isPackage)
  );
}

function emitAlone(text: string, file: string, compilerOptions: CompilerOptions): Transpiled {
  // TypeScript would leave `import` in a .mts or .mjs file, which Jest cannot load.
  const fileName = basename(file).replace(/\.m[jt]s$/, '$&.ts');
  const output = ts.transpileModule(text, {
    fileName,
    compilerOptions,
    transformers: TRANSFORMERS,
    reportDiagnostics: true,
  });
  refuseSyntaxErrors(file, output.diagnostics);
  return { code: output.outputText, map: output.sourceMapText! };
}

function emitFromProgram(file: string, options: CompilerOptions): Transpiled {
  const { paths, settings } = current.request;
  const inDir = (some: string[]): string[] => some.map((it) => withSlashes(current.fileAt(it)));
  const aliases = Object.entries(settings.aliases).map(([from, to]) => [from, inDir(to)]);
  const program = ts.createProgram([file, ...inDir(paths.filter(isDeclaration))], {
    ...options,
    paths: Object.fromEntries(aliases),
    noLib: true,
    types: [],
  });
  refuseSyntaxErrors(file, program.getSyntacticDiagnostics(program.getSourceFile(file)));
  const output = { code: '', map: '' };
  const keep = (name: string, text: string): string =>
    (output[name.endsWith('.map') ? 'map' : 'code'] = text);
  program.emit(program.getSourceFile(file), keep, undefined, false, TRANSFORMERS);
  return output;
}
