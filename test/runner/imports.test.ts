import { textFiles } from '../../src/common/files';
import { testsTouchedBy } from '../../src/runner/imports';

const OTHER = { 'src/other.test.ts': "import './other';", 'src/other.ts': '' };

it.each([
  ['an import', 'src/a.ts', { 'src/a.test.ts': "import { a } from './a';" }],
  ['an import with an ending', 'src/a.ts', { 'src/a.test.ts': 'import { a } from "./a.js";' }],
  ['a require', 'src/a.js', { 'src/a.test.ts': "const a = require('./a');" }],
  ['a dynamic import', 'src/a.ts', { 'src/a.test.ts': "await import('./a');" }],
  [
    'another module',
    'lib/b.ts',
    { 'src/a.test.ts': "import './a';", 'src/a.ts': "export * from '../lib/b';" },
  ],
  [
    'a circle',
    'src/b.ts',
    { 'src/a.test.ts': "import './a';", 'src/a.ts': "import './b';", 'src/b.ts': "import './a';" },
  ],
  ['an index', 'src/cart/index.ts', { 'src/a.test.ts': "import './cart';" }],
  ['the index of its own folder', 'src/index.ts', { 'src/a.test.ts': "import { a } from '.';" }],
  ['an alias', 'src/cart/total.ts', { 'src/a.test.ts': "import '@/cart/total';" }],
  ['data', 'src/a.json', { 'src/a.test.ts': "import a from './a.json';" }],
  ['a query of Vite', 'src/a.svg', { 'src/a.test.ts': "import a from './a.svg?raw';" }],
  ['a manual mock', 'src/__mocks__/a.ts', { 'src/a.test.ts': "jest.mock('./a');" }],
  ['its snapshot', 'src/__snapshots__/a.test.ts.snap', { 'src/a.test.ts': '' }],
  [
    'a component of Vue',
    'src/b.ts',
    { 'src/a.test.ts': "import './A.vue';", 'src/A.vue': "<script>import './b';</script>" },
  ],
  ['itself', 'src/a.test.ts', { 'src/a.test.ts': '' }],
])('finds the test that a change touches through %s', (_, changed, files) => {
  expect(testsTouchedBy([changed], textFiles({ ...OTHER, ...files }))).toEqual(['src/a.test.ts']);
});

it.each([
  ['package.json', {}],
  ['vitest.config.ts', {}],
  ['config/vitest.config.ts', {}],
  ['src/set-up.ts', { 'vite.config.ts': "test: { setupFiles: ['./src/set-up.ts'] }" }],
  [
    'src/server.ts',
    {
      'jest.config.js': "setupFilesAfterEnv: ['<rootDir>/src/set-up']",
      'src/set-up.ts': "import './server';",
    },
  ],
])('takes a change to %s to touch every test', (changed, files) => {
  expect(testsTouchedBy([changed], textFiles({ ...OTHER, ...files }))).toBe('all');
});
