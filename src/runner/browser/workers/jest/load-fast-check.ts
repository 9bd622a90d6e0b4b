import { adaptFastCheck } from '../../../shared/jest/properties';
import { current } from './current';

type Factory = (module: { exports: unknown }) => void;

let factory: Factory | undefined;

/** It is compiled once, and run anew for each test file, since it has settings of its own. */
export function loadFastCheck(): unknown {
  const { fastCheck } = current.request;
  if (!fastCheck) return undefined;
  // It asks whether there is a Buffer, and to touch that global is to be refused.
  factory ??= (0, eval)(`(function (module, Buffer) {${fastCheck}\n})`) as Factory;
  const module = { exports: {} };
  factory(module);
  return adaptFastCheck(module.exports, globalThis);
}
