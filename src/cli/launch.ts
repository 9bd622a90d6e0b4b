// Loads the bundle of main.ts from its compiled code. Compiling it would be a third of `kata list`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  asFunction,
  compileWithCache,
  MODULE_PARAMETERS,
  runAsModule,
  saveCompiledCode,
} from '../node/compiled-code';

/** A cache holds the functions that its first run used, so these commands each have their own. */
const QUICK_COMMANDS = ['list', 'status', 'test'];

export function main(argv: string[]): Promise<void> {
  const file = join(__dirname, 'main.js');
  const code = asFunction(readFileSync(file, 'utf8'), MODULE_PARAMETERS);
  const use = QUICK_COMMANDS.find((name) => argv.includes(name)) ?? 'other';
  const bundle = { exports: {} as typeof import('./main') };
  runAsModule(compileWithCache(code, file, use), bundle, file);
  process.once('exit', saveCompiledCode);
  return bundle.exports.main(argv);
}
