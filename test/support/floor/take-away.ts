import { isTooNew, mdn } from './mdn';

/** A script that deletes each built-in and web API that one of the oldest browsers lacks. */
export function takeAwayScript(): string {
  const groups = { 'javascript.builtins': mdn.javascript.builtins, api: mdn.api };
  const [members, globals] = [[], []];
  for (const [group, classes] of Object.entries(groups)) {
    for (const [owner, features] of Object.entries(classes)) {
      const tooNew = Object.keys(features).filter((name) => isTooNew(`${group}.${owner}.${name}`));
      members.push(...tooNew.map((name) => [owner, name.replace(/_static$/, '')]));
      if (isTooNew(`${group}.${owner}`)) globals.push(owner);
    }
  }
  return `for (const [owner, name] of ${JSON.stringify(members)}) {
      delete globalThis[owner]?.[name];
      delete globalThis[owner]?.prototype?.[name];
    }
    for (const name of ${JSON.stringify(globals)}) delete globalThis[name];`;
}
