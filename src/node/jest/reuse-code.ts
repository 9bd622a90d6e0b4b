// Imported first, so that it is in place before any package loads.
import { reuseCompiledCode } from './code-cache';

reuseCompiledCode(/node_modules/);
