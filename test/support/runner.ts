import { readProject } from '../../src/runner/node/read-project';
import { Runner } from '../../src/runner/node/runner';
import { folder } from './folders';

/** One warm runner for a whole test file. */
export const runner = new Runner();
afterAll(() => runner.close());

export function run(files, options = {}) {
  return runner.run(readProject(folder(files)), { seconds: 30, ...options });
}

export function runTest(code, options = {}) {
  return run({ 'test/a.test.ts': code }, options);
}

export function runCold(project) {
  const cold = new Runner();
  return cold.run(project, { seconds: 30 }).finally(cold.close);
}
