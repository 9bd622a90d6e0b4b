// Commands that a page or a message prints, run by a shell as they stand.
import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { bin } from './commands';
import { newFolder, start } from './room';

/** A folder in which `npx kata` is this workbook, and npm may fetch nothing. */
export function newLaptop(): string {
  const dir = join(newFolder(), 'My laptop');
  mkdirSync(join(dir, 'node_modules', '.bin'), { recursive: true });
  symlinkSync(bin, join(dir, 'node_modules', '.bin', 'kata'));
  writeFileSync(join(dir, 'package.json'), '{}');
  writeFileSync(join(dir, '.npmrc'), 'offline=true\nupdate-notifier=false\n');
  return dir;
}

/** What it printed, with wrapped lines joined again. It must not fail, though a light may be red. */
export async function runPrinted(dir: string, command: string): Promise<string> {
  const child = start(dir, 'sh', '-c', command);
  const [said, complaint, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'exit'),
  ]);
  if (code > 1) throw new Error(`${command} failed: ${complaint}`);
  return said.replace(/\s+/g, ' ');
}

/** The first command in backticks that starts with these words. */
export function commandIn(said: string, words: string): string {
  const command = said.split('`').find((piece) => piece.startsWith(`npx kata ${words}`));
  if (!command) throw new Error(`no \`npx kata ${words}\` in: ${said}`);
  return command;
}
