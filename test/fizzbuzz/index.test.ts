import { execFileSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const ENTRY = join(__dirname, '../../dist/fizzbuzz/index.js');
const NAMES = 'DEFAULT_RULES,FizzBuzz,createCounter,fizzbuzz,fizzbuzzRange,overRange,withWord';

function runNode(...args: string[]): string {
  return execFileSync(process.execPath, args, { encoding: 'utf8' });
}

test('require gives the public names and no others, and prints nothing itself', () => {
  const script = 'process.stdout.write(Object.keys(require(process.argv[1])).sort().join())';

  expect(runNode('-e', script, ENTRY)).toBe(NAMES);
});

test('import gives the same names', () => {
  const script = `
    import { ${NAMES} } from ${JSON.stringify(pathToFileURL(ENTRY))};
    process.stdout.write(fizzbuzz(15));`;

  expect(runNode('--input-type=module', '-e', script)).toBe('FizzBuzz');
});

test('loads no package and no part of the command', () => {
  const script = 'require(process.argv[1]); JSON.stringify(Object.keys(require.cache))';

  const loaded: string[] = JSON.parse(runNode('-p', script, ENTRY));

  expect(new Set(loaded.map(dirname))).toEqual(new Set([dirname(ENTRY)]));
});
