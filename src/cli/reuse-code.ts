// Imported first, so that it is in place before the two packages that every command loads.
import { reuseCompiledCode, saveCompiledCode } from '../node/jest/code-cache';

reuseCompiledCode(/node_modules[/\\](commander|valibot)[/\\]/);
process.once('exit', saveCompiledCode);
