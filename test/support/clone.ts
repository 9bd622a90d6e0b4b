import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { commit, repository } from './commands';
import { root } from './folders';

const TOP_LEVEL = [
  ...[
    'assets',
    'bin',
    'docs',
    'katas',
    'schemas',
    'scripts',
    'src',
    'steps',
    'templates',
    '.husky/pre-commit',
  ],
  ...[
    'package.json',
    'package-lock.json',
    'tsconfig.json',
    'eslint.config.mjs',
    'README.md',
    'KATA.md',
    'LICENSE',
  ],
  ...[
    'jest.config.ts',
    'test/tsconfig.json',
    '.gitignore',
    '.gitattributes',
    '.prettierrc.json',
    '.prettierignore',
  ],
];

/** A repository of the workbook as it is now, committed or not, with nothing installed or built. */
export function workbookRepository() {
  const dir = repository();
  for (const name of TOP_LEVEL) cpSync(join(root, name), join(dir, name), { recursive: true });
  commit(dir, {});
  return dir;
}
