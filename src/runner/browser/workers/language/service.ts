import ts from 'typescript';
import { ROOT, type Texts, wholePath } from '../../protocol';
import { Disk, isOwn, requireNodeTypes } from './disk';

/** Each file is parsed once for all services. */
const registry = ts.createDocumentRegistry(true, ROOT);

/** A language service that follows a project from one request to the next. */
export class Service {
  private readonly disk = new Disk();
  private roots: string[] = [];
  private service?: ts.LanguageService;

  constructor(private readonly options: ts.CompilerOptions) {}

  open(texts: Texts, roots: string[]): ts.LanguageService {
    if (this.options.types!.includes('node')) requireNodeTypes();
    const hasSameFiles =
      Object.keys(texts).sort().join() === Object.keys(this.disk.texts).sort().join();
    this.disk.texts = texts;
    this.roots = roots.map(wholePath);
    if (this.service && hasSameFiles) return this.service;

    // A service remembers where each import led, and would miss a file that has come since.
    const old = this.service;
    this.service = this.create();
    // The registry drops a file as soon as no service holds it.
    this.service.getProgram();
    old?.dispose();
    return this.service;
  }

  private create(): ts.LanguageService {
    const { readFile } = this.disk;
    const host: ts.LanguageServiceHost = {
      ...this.disk,
      getCompilationSettings: () => this.options,
      getScriptFileNames: () => this.roots,
      getScriptVersion: (file) => (isOwn(file) ? `text:${readFile(file)}` : ''),
      getScriptSnapshot: (file) => {
        const text = readFile(file);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
    };
    return ts.createLanguageService(host, registry);
  }
}
