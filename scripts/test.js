// Runs the tests, and ends with one line that counts them.
//   npm test                      what needs only Node and git, and `kata verify`
//   npm run test:all              that, and test/e2e, which needs browsers, tmux, nginx and the registry
//   npm run test:all -- --rest    only what `npm test` leaves out
// Any other word picks test files by their path, and leaves `kata verify` out.
const { execFile, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const ready = require('./ready.js');
const { remove } = require('./remove.js');

const words = process.argv.slice(2);
const filters = words.filter((word) => word !== '--all' && word !== '--rest');
const hasQuick = !words.includes('--rest');
const hasSlow = words.includes('--all') || filters.length > 0;

async function main() {
  ready();
  // The proof of the katas keeps one core busy, so it runs beside Jest, and is shown after it.
  const verifying = hasQuick && filters.length === 0 ? [verify()] : [];
  const jest = await runJest([hasQuick && 'quick', hasSlow && 'e2e'].filter(Boolean));
  const verified = await Promise.all(verifying);
  verified.forEach(({ output }) => process.stdout.write(output));

  const passed = jest.passed + verified.filter(({ ok }) => ok).length;
  const failed = jest.failed + verified.filter(({ ok }) => !ok).length;
  console.log(
    `${passed} passed, ${failed} failed${jest.skipped > 0 ? `, ${jest.skipped} skipped` : ''}`,
  );
  process.exitCode = failed > 0 ? 1 : 0;
}

function verify() {
  return new Promise((resolve) =>
    execFile(process.execPath, [ready.at('bin', 'kata.js'), 'verify'], (error, stdout, stderr) =>
      resolve({ ok: !error, output: stdout + stderr }),
    ),
  );
}

async function runJest(projects) {
  const file = path.join(os.tmpdir(), `kata-results-${process.pid}.json`);
  // Each test file keeps about two processes busy.
  const workers = Math.max(2, Math.floor(os.availableParallelism() / 2));
  const options = [`--maxWorkers=${workers}`, '--json', `--outputFile=${file}`];
  const jestFile = ready.at('node_modules', 'jest', 'bin', 'jest.js');
  const ok = await node(jestFile, ...filters, ...options, '--selectProjects', ...projects);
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

async function node(...args) {
  const child = spawn(process.execPath, args, { cwd: ready.root, stdio: 'inherit' });
  const [status] = await once(child, 'exit');
  return status === 0;
}

void main();
