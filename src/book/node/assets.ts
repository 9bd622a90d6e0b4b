import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Files } from '../../common/files';
import { installDir } from '../../node/install';

/** Style sheets from assets/, and the scripts that the build makes for the pages. */
export function readAssets(names: string[]): Files {
  return new Map(names.map((name) => [name, readAsset(name)]));
}

export function listScripts(): string[] {
  return readdirSync(join(installDir, 'dist/browser'));
}

/** For a page that has to travel as one file. */
export function readStyles(...names: string[]): string {
  return names.map(readAsset).join('\n');
}

function readAsset(name: string): Buffer {
  const folder = name.endsWith('.js') ? 'dist/browser' : 'assets';
  return readFileSync(join(installDir, folder, name));
}
