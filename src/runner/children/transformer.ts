// ts-jest, with its cache keyed by content: it would key by folder and modification time.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { TsJestTransformer, type TsJestTransformOptions } from 'ts-jest';
import { mappedDir, projectPath } from './current';
import { scratchDir } from './serve';

const tsJest = new TsJestTransformer({
  tsconfig: join(scratchDir, 'tsconfig.json'),
  astTransformers: { before: [join(__dirname, 'import-meta.js')] },
});

function getCacheKey(text: string, file: string): string {
  return createHash('sha1')
    .update(`${projectPath(file)}\0${text}`)
    .digest('hex');
}

function process(text: string, file: string, options: TsJestTransformOptions): unknown {
  // TypeScript would leave `import` in a .mts or .mjs file, which Jest cannot load.
  const name = projectPath(file).replace(/\.m[jt]s$/, '$&.ts');
  return tsJest.process(text, join(mappedDir, name), options);
}
export default { getCacheKey, process };
