import { type Files, textFiles } from '../common/files';

const DEPENDENCIES = {
  '@types/jest': '^30.0.0',
  '@types/node': '^20.19.0',
  esbuild: '^0.28.0',
  'esbuild-register': '^3.6.0',
  'fast-check': '^4.0.0',
  jest: '^30.0.0',
  'ts-jest': '^29.4.0',
  typescript: '~6.0.0',
};

const COMPILER_OPTIONS = {
  target: 'es2022',
  lib: ['esnext'],
  module: 'commonjs',
  moduleDetection: 'force',
  types: ['jest', 'node'],
  strict: true,
  allowJs: true,
  resolveJsonModule: true,
  skipLibCheck: true,
  rootDir: '.',
  outDir: 'dist',
};

const JEST_CONFIG = String.raw`module.exports = {
  preset: 'ts-jest/presets/js-with-ts',
  // Lets an import of './name.js' find name.ts.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
};
`;

/** What makes `src/` and `test/` a Jest project of their own, for editors and for plain Jest. */
export function scaffold(name: string): Files {
  const manifest = {
    name: `${name}-kata`,
    private: true,
    scripts: { test: 'jest' },
    devDependencies: DEPENDENCIES,
  };
  return textFiles({
    'package.json': toJson(manifest),
    'tsconfig.json': toJson({ compilerOptions: COMPILER_OPTIONS }),
    'jest.config.js': JEST_CONFIG,
    '.gitignore': 'node_modules\n.kata/\n',
  });
}

function toJson(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
