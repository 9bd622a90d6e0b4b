import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A folder of src/ may import only from those before it.
const FOLDERS = [
  'common',
  'node',
  'browser',
  'git',
  'runner',
  'components',
  'kata',
  'workspace',
  'review',
  'authoring',
  'coach',
  'book',
  'room',
  'ui',
  'cli',
];
const IN_NODE = ['src/**/node/**', 'src/cli/**', 'src/ui/terminal/**'];
const IN_BROWSER = ['src/**/browser/**', 'src/ui/web/**'];

const NODE_CODE = {
  regex: `^(node:.*|${builtinModules.join('|')})$|^\\..*/(node|terminal)/`,
  message: 'Only a node/ folder may use Node. Reach the world through a port.',
};
const BROWSER_CODE = {
  regex: '^\\..*/(browser|web)/',
  message: 'Only a browser/ folder may use code for a page.',
};
const GIT = {
  regex: '/git/node/git$',
  importNames: ['git', 'gitText', 'askGit'],
  message: 'Only src/git speaks git. Ask it a question.',
};

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

const importRules = FOLDERS.flatMap((folder, index) => {
  const later = [...FOLDERS.slice(index + 1), 'fizzbuzz'];
  const order = {
    regex: `^(\\.\\./)+(${later.join('|')})/`,
    message: `src/${folder} may import only from: ${FOLDERS.slice(0, index + 1).join(', ')}.`,
  };
  const all = `src/${folder}/**`;
  const within = (hosts) => hosts.map((host) => [all, host]);
  return [
    { files: [all], rules: forbid(order, GIT, NODE_CODE, BROWSER_CODE) },
    { files: within(IN_NODE), rules: forbid(order, GIT, BROWSER_CODE) },
    { files: within(IN_BROWSER), rules: forbid(order, NODE_CODE) },
  ];
});

const standsAlone = {
  regex: `^(\\.\\./)+(${FOLDERS.join('|')})/`,
  message: 'src/fizzbuzz may import only from itself.',
};

export default defineConfig(
  { ignores: ['bench/node_modules', 'dist', 'coverage', 'book', 'workspace', 'workspace-*'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: IN_BROWSER, languageOptions: { globals: globals.browser } },
  {
    files: ['src/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-console': 'error',
    },
  },
  {
    // Outside-in, the outermost function has its arguments long before it uses them.
    files: ['katas/bank-statement/**/src/bank.ts'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { args: 'none' }] },
  },
  importRules,
  { files: ['src/fizzbuzz/**'], rules: forbid(standsAlone) },
);
