// Turns a file into the CommonJS that Jest runs, as ts-jest does. It checks no types.
import type {
  CompilerHost,
  CompilerOptions,
  CustomTransformers,
  Diagnostic,
  Node,
  SourceFile,
  TransformerFactory,
} from 'typescript';
import { type HoistingPlugIn, hoistMocks } from './hoisting';
import type { TypeScript } from './typescript';

const IMPORT_META =
  "({ url: require('node:url').pathToFileURL(module.filename).href, filename: module.filename, dirname: module.path })";

export interface Transpiled {
  code: string;
  map: string;
}

export class Transpiler {
  private readonly options: CompilerOptions;
  private readonly transformers: CustomTransformers;

  constructor(
    private readonly ts: TypeScript,
    loadHoisting: () => HoistingPlugIn,
    { before = [], after }: CustomTransformers = {},
  ) {
    this.transformers = {
      before: [...before, hoistMocks(ts, loadHoisting), supplyImportMeta(ts)],
      after,
    };
    this.options = {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.CommonJS,
      allowJs: true,
      sourceMap: true,
      outDir: 'out',
    };
  }

  alone(file: string, text: string, options: CompilerOptions): Transpiled {
    const output = this.ts.transpileModule(text, {
      // TypeScript would leave `import` in a .mts or .mjs file, which Jest cannot load.
      fileName: file.replace(/^.*[/\\]/, '').replace(/\.m[jt]s$/, '$&.ts'),
      compilerOptions: { ...this.options, ...options },
      transformers: this.transformers,
      reportDiagnostics: true,
    });
    refuseSyntaxErrors(this.ts, file, output.diagnostics);
    return { code: output.outputText, map: output.sourceMapText! };
  }

  /** A `const enum` or a type in a .d.ts file has no code, so it must be known to be left out. */
  beside(
    file: string,
    declarations: string[],
    options: CompilerOptions,
    host?: CompilerHost,
  ): Transpiled {
    const all = { ...this.options, ...options, noLib: true, types: [] };
    const program = this.ts.createProgram([file, ...declarations], all, host);
    const script = program.getSourceFile(file);
    refuseSyntaxErrors(this.ts, file, program.getSyntacticDiagnostics(script));
    const output = { code: '', map: '' };
    const keep = (name: string, text: string): string =>
      (output[name.endsWith('.map') ? 'map' : 'code'] = text);
    program.emit(script, keep, undefined, false, this.transformers);
    return output;
  }
}

/** Jest runs every file as CommonJS, which has no `import.meta`. This compiler plug-in supplies it. */
function supplyImportMeta(ts: TypeScript): TransformerFactory<SourceFile> {
  return (context) => (file) => {
    const visit = (node: Node): Node =>
      ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword
        ? ts.factory.createIdentifier(IMPORT_META)
        : ts.visitEachChild(node, visit, context);
    return file.text.includes('import.meta') ? ts.visitEachChild(file, visit, context) : file;
  };
}

/** TypeScript makes a guess at code that it cannot parse. To run the guess would hide the mistake. */
function refuseSyntaxErrors(
  ts: TypeScript,
  file: string,
  diagnostics: readonly Diagnostic[] = [],
): void {
  // One with no file is about the compiler's options.
  const first = diagnostics.find((diagnostic) => diagnostic.file);
  if (!first) return;
  const { line, character } = first.file!.getLineAndCharacterOfPosition(first.start ?? 0);
  const error = new SyntaxError(ts.flattenDiagnosticMessageText(first.messageText, ' '));
  // A failure's place is read from its stack.
  error.stack = `${error}\n    at ${file}:${line + 1}:${character + 1}`;
  throw error;
}
