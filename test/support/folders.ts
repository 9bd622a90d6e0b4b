import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';

export const root = join(__dirname, '..', '..');

const made = [];
afterAll(() => made.forEach((dir) => rmSync(dir, { recursive: true, force: true, maxRetries: 5 })));

/** A new folder with an awkward name, removed after the test file. */
export function folder(files = {}) {
  const top = realpathSync.native(mkdtempSync(join(tmpdir(), 'test-')));
  made.push(top);
  const dir = join(top, 'My Katas (2)+é');
  mkdirSync(dir);
  write(dir, files);
  return dir;
}

/** Writes files by path. An object is written as JSON, and null deletes. */
export function write(dir, files) {
  for (const [path, content] of Object.entries<unknown>(files)) {
    const file = join(dir, path);
    mkdirSync(dirname(file), { recursive: true });
    if (content === null) rmSync(file, { recursive: true });
    else if (typeof content === 'string' || Buffer.isBuffer(content)) writeFileSync(file, content);
    else writeFileSync(file, JSON.stringify(content));
  }
}

export function read(dir, path) {
  return readFileSync(join(dir, path), 'utf8');
}

/** Every file under some folders, byte for byte. */
export function contents(dir, folders = ['src', 'test']) {
  const entries = folders.flatMap((name) =>
    readdirSync(join(dir, name), { recursive: true, withFileTypes: true }),
  );
  const files = entries
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    files.map((file) => [relative(dir, file).replaceAll('\\', '/'), readFileSync(file, 'latin1')]),
  );
}
