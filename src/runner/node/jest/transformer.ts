// Jest's cache of transpiled files, keyed by content: each run has a folder of its own.
import { createHash } from 'node:crypto';
import { current } from './current';
import { needsDeclarations, transpile } from './transpile';

function getCacheKey(text: string, file: string): string {
  current.loaded.add(current.pathOf(file));
  // Code that depends on other files is good for this run alone.
  const name = needsDeclarations(text, file) ? file : current.pathOf(file);
  const { emit } = current.request.settings;
  return createHash('sha1')
    .update(JSON.stringify([name, emit, text]))
    .digest('hex');
}

export default { getCacheKey, process: transpile };
