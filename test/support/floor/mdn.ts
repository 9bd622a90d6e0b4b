// Which features are too new for the oldest browsers that the pages run in, by MDN's data.
import type { CompatData, Identifier, SimpleSupportStatement } from '@mdn/browser-compat-data';
import floor from '../../../src/browser/floor.json';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- It is one JSON file.
export const mdn: CompatData = require('@mdn/browser-compat-data');

/** The entry at a path such as `api.AbortSignal.any_static`, if MDN has one. */
export function featureAt(path: string): Identifier | undefined {
  const step = (parent, key) => (parent && Object.hasOwn(parent, key) ? parent[key] : undefined);
  return path.split('.').reduce(step, mdn);
}

export function isTooNew(path: string): boolean {
  const support = featureAt(path)?.__compat?.support;
  if (!support) return false;
  return Object.entries(floor).some(
    ([browser, version]) => ![support[browser] ?? []].flat().some((it) => covers(it, version)),
  );
}

/** Where MDN may list a global name. */
export function globalPaths(name: string): string[] {
  return [`javascript.builtins.${name}`, `api.${name}`, `api.Window.${name}`];
}

/** Where MDN may list a member of a class's instances. */
export function memberPaths(owner: string, name: string): string[] {
  return [`javascript.builtins.${owner}.${name}`, `api.${owner}.${name}`];
}

export function staticPaths(owner: string, name: string): string[] {
  return [`javascript.builtins.${owner}.${name}`, `api.${owner}.${name}_static`];
}

/** The first of these paths that MDN knows, if that feature is too new. */
export function tooNewAmong(paths: string[]): string[] {
  return paths.filter(featureAt).slice(0, 1).filter(isTooNew);
}

/** Sorted, with each feature once, and none that is a part of another. */
export function outermost(paths: string[]): string[] {
  const all = [...new Set(paths)].sort();
  return all.filter((path) => !all.some((other) => path.startsWith(`${other}.`)));
}

function covers(statement: SimpleSupportStatement, version: string): boolean {
  const { version_added: added, version_removed: removed } = statement;
  if (statement.flags || statement.prefix || statement.alternative_name) return false;
  return isAtMost(added, version) && !isAtMost(removed, version);
}

/** MDN writes "≤37" for some old versions, and "preview" or false for none. */
function isAtMost(given: string | false | undefined, version: string): boolean {
  const [digits] = /[\d.]+/.exec(given || '') ?? [];
  return digits !== undefined && digits.localeCompare(version, 'en', { numeric: true }) <= 0;
}
