import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { read, root } from './folders';

const inDocs = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.md'))
  .map((path) => `docs/${path.replaceAll('\\', '/')}`);

/** The path and the text of each page. */
export const PAGES = ['README.md', 'KATA.md', ...inDocs].map((path) => [path, read(root, path)]);
