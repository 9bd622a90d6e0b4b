import { isConfig, isDeclaration, isScript } from '../../common/paths';
import type { Side } from '../project';
import { decode } from '../../common/text';

/** The source that coverage and mutation look at, as [path, text]. It is src/, unless `chosen` names the files. */
export function measuredFiles(
  { files }: Side,
  entries: string[] = [],
  chosen?: string[],
): [string, string][] {
  const scripts = [...files].filter(([path]) => isScript(path) && !isDeclaration(path));
  const inSrc = scripts.filter(([path]) =>
    chosen ? chosen.includes(path) : path.startsWith('src/'),
  );
  return (inSrc.length > 0 || chosen ? inSrc : scripts)
    .filter(([path]) => !entries.includes(path) && !isConfig(path))
    .map(([path, bytes]) => [path, decode(bytes)]);
}
