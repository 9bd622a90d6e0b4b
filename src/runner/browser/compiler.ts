import { isDeclaration, isScript } from '../../common/paths';
import type { Language } from './language';
import type { Compiled, Texts } from './protocol';

const REMEMBERED_SCRIPTS = 300;

/** Transpiles scripts, and remembers them by content: most runs change one file, or none. */
export class Compiler {
  private readonly remembered = new Map<string, Compiled>();

  constructor(private readonly language: Language) {}

  /** A trace is rare, so its scripts are not remembered. */
  async compileWithProbes(texts: Texts): Promise<Record<string, Compiled>> {
    const paths = Object.keys(texts).filter((path) => isScript(path) && !isDeclaration(path));
    const compiled = await this.language.ask('compile', texts, paths, true);
    return Object.fromEntries(paths.map((path, index) => [path, compiled[index]!]));
  }

  async compile(texts: Texts): Promise<Record<string, Compiled>> {
    const all = Object.keys(texts).filter(isScript);
    const paths = all.filter((path) => !isDeclaration(path));
    // Beside a .d.ts file, a script's code may depend on any other.
    const context = paths.length < all.length ? JSON.stringify(texts) : '';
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
