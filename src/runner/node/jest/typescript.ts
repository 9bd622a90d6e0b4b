// TypeScript is one file of 9 MB, and a quarter of a cold run. An `import` would decode it as UTF-8
// and then copy its 2,000 exports.
import { isAscii } from 'node:buffer';
import { readFileSync } from 'node:fs';
import {
  asFunction,
  compileWithCache,
  MODULE_PARAMETERS,
  runAsModule,
} from '../../../node/compiled-code';

const file = require.resolve('typescript');
const bytes = readFileSync(file);
const code = asFunction(bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8'), MODULE_PARAMETERS);
const loaded = { exports: {} };
runAsModule(compileWithCache(code, file, 'transpile'), loaded, file);

export const ts = loaded.exports as typeof import('typescript');
