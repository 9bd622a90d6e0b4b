import { isDeclaration, isScript } from '../../common/paths';
import type { Language } from './language';
import type { Compiled, Texts } from './protocol';

const REMEMBERED_SCRIPTS = 300;

type Scripts = Record<string, Compiled>;

/** Transpiles scripts, and remembers them by content: most runs change one file, or none. */
export class Compiler {
  private readonly remembered = new Map<string, Compiled>();
  private compilingAhead?: Promise<unknown>;

  constructor(private readonly language: Language) {}

  async compile(texts: Texts): Promise<Scripts> {
    await this.compilingAhead;
    return this.compileNow(texts);
  }

  /** For texts that may soon be run. It does nothing while it is busy, so typing builds no queue. */
  compileAhead(texts: Texts): void {
    this.compilingAhead ??= this.compileNow(texts)
      // The run will meet the same trouble, and report it.
      .catch(() => {})
      .finally(() => (this.compilingAhead = undefined));
  }

  /** A trace is rare, so its scripts are not remembered. */
  async compileWithProbes(texts: Texts): Promise<Scripts> {
    const paths = runnableIn(texts);
    const compiled = await this.language.ask('compile', texts, paths, true);
    return Object.fromEntries(paths.map((path, index) => [path, compiled[index]!]));
  }

  private async compileNow(texts: Texts): Promise<Scripts> {
    const paths = runnableIn(texts);
    // Beside a .d.ts file, a script's code may depend on any other.
    const context = Object.keys(texts).some(isDeclaration) ? JSON.stringify(texts) : '';
    const keyOf = (path: string): string => `${path}\0${context || texts[path]}`;

    const scripts = new Map(paths.map((path) => [path, this.remembered.get(keyOf(path))!]));
    const fresh = paths.filter((path) => !scripts.get(path));
    if (fresh.length > 0) {
      const compiled = await this.language.ask('compile', texts, fresh);
      fresh.forEach((path, index) => scripts.set(path, compiled[index]!));
    }
    if (this.remembered.size > REMEMBERED_SCRIPTS) this.remembered.clear();
    for (const [path, script] of scripts) this.remembered.set(keyOf(path), script);
    return Object.fromEntries(scripts);
  }
}

function runnableIn(texts: Texts): string[] {
  return Object.keys(texts).filter((path) => isScript(path) && !isDeclaration(path));
}
