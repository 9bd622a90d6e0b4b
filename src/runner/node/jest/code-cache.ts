// Jest compiles itself again for each test file, and Node 20 keeps no compiled code between starts.
// Neither has a setting for that, so this patches the function that each of them compiles with.
import Module from 'node:module';
import vm from 'node:vm';
import {
  asFunction,
  compileWithCache,
  MODULE_PARAMETERS,
  runAsModule,
} from '../../../node/compiled-code';

/** A smaller file is compiled as quickly as its cache is read. */
const LARGE = 20_000;

const scripts = new Map<string, { source: string; script: vm.Script }>();

type Compile = (this: Module, source: string, filename: string, ...rest: unknown[]) => unknown;

const { compileFunction } = vm;
vm.compileFunction = (source, parameters = [], options = {}) => {
  const { filename = '', parsingContext } = options;
  if (!parsingContext || !isPackage(filename, source))
    return compileFunction(source, parameters, options);
  return toScript(source, parameters, filename).runInContext(parsingContext);
};

const modules = Module.prototype as unknown as { _compile: Compile };
const { _compile } = modules;
modules._compile = function (source, filename, ...rest) {
  if (source.length < LARGE || !isPackage(filename, source))
    return _compile.call(this, source, filename, ...rest);
  return runAsModule(toScript(source, MODULE_PARAMETERS, filename), this, filename);
};

function isPackage(filename: string, source: string): boolean {
  return filename.includes('node_modules') && !source.startsWith('#!');
}

function toScript(source: string, parameters: readonly string[], filename: string): vm.Script {
  const key = `${filename} ${parameters.join()}`;
  const known = scripts.get(key);
  if (known?.source === source) return known.script;

  const code = asFunction(source, parameters);
  const script =
    source.length < LARGE
      ? new vm.Script(code, { filename })
      : compileWithCache(code, filename, parameters.join());
  scripts.set(key, { source, script });
  return script;
}
