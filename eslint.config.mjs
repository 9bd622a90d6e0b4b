import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// What each folder of src/ may import.
const layers = {
  fizzbuzz: [],
  core: [],
  html: ['core'],
  testing: ['core'],
  node: ['core', 'testing'],
  browser: ['core', 'html', 'testing'],
  workshop: ['core', 'html', 'node'],
  cli: ['core', 'html', 'node', 'workshop'],
};

const isPortable = (layer) => ['core', 'html', 'testing', 'browser'].includes(layer);
const NODE = {
  regex: `^(node:.*|${builtinModules.join('|')})$`,
  message: 'This code runs in a browser too. Reach the world through src/core/ports.ts.',
};
const GIT = {
  regex: '/git/git$',
  importNames: ['git', 'gitText', 'askGit'],
  message: 'Only src/node/git speaks git. Ask it a question.',
};

const layerRules = Object.entries(layers).map(([layer, allowed]) => {
  const others = Object.keys(layers).filter((name) => name !== layer && !allowed.includes(name));
  const regex = `^(\\.\\./)+(${others.join('|')})/`;
  const message = `src/${layer} may import only from: ${[layer, ...allowed].join(', ')}.`;
  const patterns = [{ regex, message }, GIT, ...(isPortable(layer) ? [NODE] : [])];
  return {
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
});

export default defineConfig(
  { ignores: ['bench/node_modules', 'dist', 'coverage', 'book', 'workspace', 'workspace-*'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['src/browser/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-console': 'error',
    },
  },
  layerRules,
);
