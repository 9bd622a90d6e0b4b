// Transpiles a file of the run, with the project's settings. The other child checks types.
import { isBuiltin } from 'node:module';
import { basename } from 'node:path';
import type { FileReference } from 'typescript';
import { isDeclaration } from '../../../common/paths';
import type { HoistingPlugIn } from '../../shared/compile/hoisting';
import { type Transpiled, Transpiler } from '../../shared/compile/transpiler';
import { isProvided } from '../../shared/provided';
import { withSlashes } from '../../../node/disk';
import { loadLate } from '../../../node/install';
import { current } from './current';
import { ts } from './typescript';

const transpiler = new Transpiler(
  ts,
  () => loadLate('ts-jest/dist/transformers/hoist-jest') as HoistingPlugIn,
);

export function transpile(text: string, file: string): Transpiled {
  const { code, map } = needsDeclarations(text, file)
    ? besideDeclarations(file)
    : transpiler.alone(file, text, current.request.settings.emit);
  // A source map names its file by a relative address.
  const sources = [encodeURIComponent(basename(file))];
  return { code, map: JSON.stringify({ ...JSON.parse(map), sources }) };
}

/** Whether a .d.ts file, of the project or of a package, may decide what its code is. */
export function needsDeclarations(text: string, file: string): boolean {
  if (!/\.tsx?$/.test(file)) return false;
  const isPackage = ({ fileName }: FileReference): boolean =>
    !fileName.startsWith('.') && !isBuiltin(fileName) && !isProvided(fileName);
  return (
    current.request.paths.some(isDeclaration) ||
    ts.preProcessFile(text).importedFiles.some(isPackage)
  );
}

function besideDeclarations(file: string): Transpiled {
  const { paths, settings } = current.request;
  const inDir = (some: string[]): string[] => some.map((it) => withSlashes(current.fileAt(it)));
  const aliases = Object.entries(settings.aliases).map(([from, to]) => [from, inDir(to)]);
  const options = { ...settings.emit, paths: Object.fromEntries(aliases) };
  return transpiler.beside(file, inDir(paths.filter(isDeclaration)), options);
}
