import { isConfig, isDeclaration, isScript } from '../../common/paths';
import type { Side } from '../project';
import { decode } from '../../common/text';

/** The source that coverage and mutation look at, as [path, text]. */
export function measuredFiles({ files }: Side, entries: string[] = []): [string, string][] {
  const scripts = [...files].filter(([path]) => isScript(path) && !isDeclaration(path));
  const inSrc = scripts.filter(([path]) => path.startsWith('src/'));
  return (inSrc.length > 0 ? inSrc : scripts)
    .filter(([path]) => !entries.includes(path) && !isConfig(path))
    .map(([path, bytes]) => [path, decode(bytes)]);
}
