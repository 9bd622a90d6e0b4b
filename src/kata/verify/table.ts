import type { Kata } from '../kata';

export const STEP_LINK = /\[(.+?)\]\(<?(?:\.\/)?steps\/([^/)>]+)[^)]*\)/;

/** Checks that the table in KATA.md links to each step, in order, by its title. */
export function checkTable({ steps }: Kata, statement: string): string[] {
  const rows = statement
    .split('\n')
    .filter((line) => line.trimStart().startsWith('|'))
    .map((line) => STEP_LINK.exec(line))
    .filter((link) => link !== null)
    .map(([, title, name = '']) => ({ title, name: withoutEscapes(name) }));

  const missing = steps.flatMap(({ name, title }, index) => {
    if (rows[index]?.name === name && rows[index].title === title) return [];
    return [
      `row ${index + 1} of the table in KATA.md should link [${title}](steps/${name}/README.md)`,
    ];
  });
  const extra = rows
    .slice(steps.length)
    .map(({ name }) => `the table in KATA.md has a row too many, for ${name}`);
  return [...missing, ...extra];
}

function withoutEscapes(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}
