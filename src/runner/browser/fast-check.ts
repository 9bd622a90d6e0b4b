// fast-check is large, and many katas do without it. So its script is loaded when a script names it.
import { isScript } from '../../common/paths';
import type { Texts } from './protocol';
import { loadScript } from './scripts';

export interface FastCheck {
  /** Its source, as a CommonJS module. */
  code: string;
  /** Its declarations, by their whole paths. */
  types: Texts;
}

let parsed: FastCheck | undefined;

export async function fastCheckFor(texts: Texts): Promise<FastCheck | undefined> {
  const namesIt = (path: string): boolean =>
    isScript(path) && /['"]fast-check['"]/.test(texts[path]!);
  if (!Object.keys(texts).some(namesIt)) return undefined;
  const script = await loadScript('fast-check');
  return (parsed ??= JSON.parse(script) as FastCheck);
}
