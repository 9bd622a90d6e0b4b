import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// What each folder of src/ may import. Imports point one way, toward runner and history.
const layers = {
  fizzbuzz: [],
  base: [],
  runner: ['base'],
  history: ['base'],
  workbook: ['base', 'runner', 'history'],
  coach: ['base', 'runner', 'history', 'workbook'],
  review: ['base', 'runner', 'history', 'workbook', 'coach'],
  workshop: ['base', 'runner', 'history', 'workbook', 'coach', 'review'],
  cli: ['base', 'runner', 'history', 'workbook', 'coach', 'review', 'workshop'],
};

const layerRules = Object.entries(layers).map(([layer, allowed]) => {
  const others = Object.keys(layers).filter((name) => name !== layer && !allowed.includes(name));
  const regex = `^(\\.\\./)+(${others.join('|')})/`;
  const message = `src/${layer} may import only from: ${[layer, ...allowed].join(', ')}.`;
  return {
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
});

export default defineConfig(
  { ignores: ['bench/node_modules', 'dist', 'coverage', 'book', 'workspace', 'workspace-*'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['assets/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-console': 'error',
    },
  },
  layerRules,
);
