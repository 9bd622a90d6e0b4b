import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Files } from '../../core/files';
import { installDir } from '../../node/install';
import { Html } from './html';

/** Style sheets and scripts from the workbook's assets/ folder. */
export function readAssets(names: string[]): Files {
  return new Map(names.map((name) => [name, readAsset(name)]));
}

/** For a page that has to travel as one file. */
export function inlineStyle(name: string): Html {
  return new Html(`<style>${readAsset(name).toString()}</style>`);
}

function readAsset(name: string): Buffer {
  return readFileSync(join(installDir, 'assets', name));
}
