// `npm test`: the project's tests, then `kata verify`, then one line that counts both.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const ready = require('./ready.js');
const { remove } = require('./remove.js');

ready();
const filters = process.argv.slice(2);
const jest = runJest();
const verified = filters.length > 0 ? [] : [node(ready.at('bin', 'kata.js'), 'verify')];

const passed = jest.passed + verified.filter(Boolean).length;
const failed = jest.failed + verified.filter((ok) => !ok).length;
console.log(
  `${passed} passed, ${failed} failed${jest.skipped > 0 ? `, ${jest.skipped} skipped` : ''}`,
);
process.exitCode = failed > 0 ? 1 : 0;

function runJest() {
  const file = path.join(os.tmpdir(), `kata-results-${process.pid}.json`);
  // Each test file keeps about two processes busy.
  const workers = Math.max(2, Math.floor(os.availableParallelism() / 2));
  const options = [
    `--maxWorkers=${workers}`,
    '--selectProjects',
    'workbook',
    '--json',
    `--outputFile=${file}`,
  ];
  const ok = node(ready.at('node_modules', 'jest', 'bin', 'jest.js'), ...filters, ...options);
  const results = fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : {};
  remove(file);
  const { numPassedTests = 0, numFailedTests = 0, numPendingTests = 0 } = results;
  // A test file that does not load fails the run with no failed test.
  return {
    passed: numPassedTests,
    failed: Math.max(numFailedTests, ok ? 0 : 1),
    skipped: numPendingTests,
  };
}

function node(...args) {
  return spawnSync(process.execPath, args, { cwd: ready.root, stdio: 'inherit' }).status === 0;
}
