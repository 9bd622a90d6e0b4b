// Projects as teams have them, each with its own test runner installed.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { npmCommand } from '../../scripts/npm-command';
import { commit, environment, repository } from './commands';
import { folder, read, root } from './folders';

const installs = new Map();

/** The node_modules of one of the lockfiles in test/fixtures/runners. */
function installed(name) {
  if (!installs.has(name)) {
    const dir = folder();
    cpSync(join(root, 'test', 'fixtures', 'runners', name), dir, { recursive: true });
    const [command, ...args] = npmCommand(['ci', '--prefer-offline', '--no-audit']);
    execFileSync(command, args, { cwd: dir, env: environment(), stdio: 'pipe' });
    installs.set(name, join(dir, 'node_modules'));
  }
  return installs.get(name);
}

/** A repository with one commit, and with its packages installed. `dir` is where its tests run. */
export function ownProject({ files, packages = 'current', inside = '' }, more = {}) {
  const top = repository();
  commit(top, { '.gitignore': 'node_modules\n', ...files, ...more });
  symlinkSync(installed(packages), join(top, 'node_modules'), 'junction');
  return join(top, inside);
}

/** The light and the counts of the project's own `npm test`. */
export function npmTest(dir) {
  const reports = folder();
  const isVitest = read(dir, 'package.json').includes('vitest');
  const flags = [
    isVitest ? '--reporter=json' : '--json',
    `--outputFile=${join(reports, 'it.json')}`,
  ];
  const [command, ...args] = npmCommand(['test', '--', ...flags]);
  const { status } = spawnSync(command, args, { cwd: dir, env: environment({ CI: '1' }) });
  const {
    numPassedTests: passed,
    numFailedTests: failed,
    testResults,
  } = JSON.parse(read(reports, 'it.json'));
  rmSync(reports, { recursive: true });
  const isBroken = testResults.some(
    (file) => file.status === 'failed' && file.assertionResults.length === 0,
  );
  return { light: status === 0 ? 'green' : isBroken ? 'amber' : 'red', passed, failed };
}

const ADD = 'export function add(a: number, b: number): number {\n  return a + b;\n}\n';
const addTests = (imports = '', from = './add') => `${imports}import { add } from '${from}';

describe('add', () => {
  it('adds', () => {
    expect(add(2, 3)).toBe(5);
  });
  it('adds nothing', () => {
    expect(add(2, 0)).toBe(2);
  });
});
`;
const FROM_VITEST = "import { describe, expect, it } from 'vitest';\n";
const SUM = `import { add } from './add';
import './sum.css';

export function Sum({ a, b }: { a: number; b: number }) {
  return <output>{add(a, b)}</output>;
}
`;
const sumTests = (
  imports = '',
) => `${imports}import { render, screen } from '@testing-library/react';
import { Sum } from './sum';

it('shows the sum', () => {
  render(<Sum a={2} b={3} />);
  expect(screen.getByRole('status')).toHaveTextContent('5');
});
`;
const manifest = (test, devDependencies, more = {}) => ({
  name: 'shop',
  private: true,
  scripts: { test },
  devDependencies,
  ...more,
});
const TSCONFIG = {
  compilerOptions: {
    target: 'es2022',
    module: 'commonjs',
    jsx: 'react-jsx',
    strict: true,
    isolatedModules: true,
    esModuleInterop: true,
  },
};

export const plainVitest = {
  runner: 'vitest',
  files: {
    'package.json': manifest('vitest', { vitest: '^4' }, { type: 'module' }),
    'src/add.ts': ADD,
    'src/add.test.ts': addTests(FROM_VITEST),
  },
};

export const swcJest = {
  runner: 'jest',
  files: {
    'package.json': manifest(
      'jest',
      { jest: '^29', '@swc/jest': '*' },
      { jest: { transform: { '\\.ts$': '@swc/jest' } } },
    ),
    'src/add.ts': ADD,
    'src/add.test.ts': addTests(),
  },
};

export const PROJECTS = {
  'Vite with React and Vitest': {
    runner: 'vitest',
    files: {
      ...plainVitest.files,
      'vite.config.ts': `import react from '@vitejs/plugin-react';
export default { plugins: [react()], test: { environment: 'jsdom', setupFiles: './src/set-up.ts' } };`,
      'src/set-up.ts': "import '@testing-library/jest-dom/vitest';\n",
      'src/sum.css': 'output { color: green }\n',
      'src/sum.tsx': SUM,
      'src/sum.test.tsx': sumTests(FROM_VITEST),
    },
  },
  'Vitest 2': { ...plainVitest, packages: 'vitest-2' },
  'Jest on jsdom with Testing Library': {
    runner: 'jest',
    files: {
      'package.json': manifest('jest', { jest: '^29', 'ts-jest': '^29' }),
      'jest.config.js': `module.exports = {
  preset: 'ts-jest',
  testEnvironment: 'jsdom',
  setupFilesAfterEnv: ['@testing-library/jest-dom'],
  moduleNameMapper: { '\\\\.css$': '<rootDir>/no-style.js' },
};`,
      'no-style.js': '',
      'tsconfig.json': TSCONFIG,
      'src/add.ts': ADD,
      'src/add.test.ts': addTests(),
      'src/sum.css': 'output { color: green }\n',
      'src/sum.tsx': SUM,
      'src/sum.test.tsx': sumTests(),
    },
  },
  'Jest on ES modules': {
    runner: 'jest',
    source: 'src/add.js',
    files: {
      'package.json': manifest(
        'node --experimental-vm-modules node_modules/jest/bin/jest.js',
        { jest: '^29' },
        { type: 'module', jest: { transform: {} } },
      ),
      'src/add.js': `await Promise.resolve();\n${ADD.replaceAll(': number', '')}`,
      'src/add.test.js': addTests('', './add.js'),
    },
  },
  'Jest with SWC': swcJest,
  'Jest with Babel': {
    runner: 'jest',
    files: {
      ...swcJest.files,
      'package.json': manifest('jest', { jest: '^29' }),
      '.babelrc': {
        presets: [
          ['@babel/preset-env', { targets: { node: 'current' } }],
          '@babel/preset-typescript',
        ],
      },
    },
  },
  'Jest with a preset of its own': {
    runner: 'jest',
    files: {
      ...swcJest.files,
      'package.json': manifest(
        'jest',
        { jest: '^29' },
        { jest: { preset: './presets/jest-preset.js' } },
      ),
      'presets/jest-preset.js':
        "module.exports = { transform: { '\\\\.ts$': '@swc/jest' }, globals: { FIVE: 5 } };",
      'src/add.test.ts': addTests().replace('toBe(5)', 'toBe(FIVE)'),
    },
  },
  'a package of a monorepo': {
    runner: 'vitest',
    inside: 'packages/shop',
    files: {
      'package.json': {
        private: true,
        workspaces: ['packages/*'],
        devDependencies: { vitest: '^4' },
      },
      'vitest.shared.mjs': 'export default { test: { globals: true } };',
      'packages/numbers/five.ts': 'export const FIVE = 5;\n',
      'packages/shop/package.json': manifest('vitest run', {}, { type: 'module' }),
      'packages/shop/vitest.config.ts': "export { default } from '../../vitest.shared.mjs';",
      'packages/shop/src/add.ts': ADD,
      'packages/shop/src/add.test.ts': addTests(
        "import { FIVE } from '../../numbers/five';\n",
      ).replace('toBe(5)', 'toBe(FIVE)'),
    },
  },
};
