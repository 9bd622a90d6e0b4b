import { posix } from 'node:path';
import { allFiles, type Project } from '../project';
import { type Manifest, rangeOf, readManifest, versionOf } from './manifest';
import type { ProjectSettings } from './protocol';
import { type Layer, readLayers } from './tsconfig';

const CHECKS =
  /^(strict\w*|noImplicit\w+|noUnused\w+|noUncheckedIndexedAccess|noFallthroughCasesInSwitch|noPropertyAccessFromIndexSignature|useUnknownInCatchVariables|exactOptionalPropertyTypes)$/;
const EMIT = /^(useDefineForClassFields|experimentalDecorators|emitDecoratorMetadata)$/;
const TARGET_BEFORE_FIELDS = /^es([356]|201\d|202[01])$/i;
export const TYPE_STRIPPERS = [
  '@babel/preset-typescript',
  '@swc/jest',
  'esbuild-jest',
  '@sucrase/jest-plugin',
];

export function readSettings(project: Project): ProjectSettings {
  const manifest = readManifest(allFiles(project));
  const [own, fallback] = [readLayers(project.source), readLayers(project.tests)];
  const layers = own.length > 0 ? own : fallback;
  const options: Layer['options'] = Object.assign({}, ...layers.map((layer) => layer.options));
  const jest = Math.floor(versionOf(manifest, 'jest'));
  const hasOldFields = TARGET_BEFORE_FIELDS.test(String(options.target));
  return {
    checks: { ...defaultChecks(manifest, layers), ...pick(options, CHECKS) },
    emit: { useDefineForClassFields: !hasOldFields, ...pick(options, EMIT) },
    aliases: readAliases(layers),
    types: [options.types ?? []].flat().map(String),
    oldJest: jest < 30 ? jest : undefined,
    stripsTypes: TYPE_STRIPPERS.some((name) => rangeOf(manifest, name)),
  };
}

/** `strict` has grown with TypeScript, and became the default in version 6. */
function defaultChecks(manifest: Manifest, layers: Layer[]): ProjectSettings['checks'] {
  if (!rangeOf(manifest, 'typescript')) return { strict: layers.length === 0 };
  const asked = versionOf(manifest, 'typescript');
  return {
    strict: asked >= 6,
    ...(asked < 4.4 && { useUnknownInCatchVariables: false }),
    ...(asked < 5.6 && { strictBuiltinIteratorReturn: false }),
  };
}

function pick(options: Layer['options'], names: RegExp): Record<string, boolean> {
  const picked = Object.entries(options).filter(([name]) => names.test(name));
  return Object.fromEntries(picked.map(([name, value]) => [name, value === true]));
}

function readAliases(layers: Layer[]): ProjectSettings['aliases'] {
  const based = layers.findLast(({ options }) => typeof options.baseUrl === 'string');
  const baseUrl = based && posix.join(based.dir, String(based.options.baseUrl));
  const mapped = layers.findLast(({ options }) => options.paths);
  const aliases: ProjectSettings['aliases'] = baseUrl ? { '*': [posix.join(baseUrl, '*')] } : {};
  for (const [pattern, targets] of Object.entries(mapped?.options.paths ?? {})) {
    aliases[pattern] = [targets].flat().map((to) => posix.join(baseUrl ?? mapped!.dir, String(to)));
  }
  return aliases;
}
