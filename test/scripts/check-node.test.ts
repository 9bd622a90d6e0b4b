import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { read, root } from '../support/folders';

// npm reads `engines` with semver, and ts-jest brings a copy.
const { satisfies } = createRequire(require.resolve('ts-jest'))('semver');

function admits(node) {
  const exit = jest.fn();
  const globals = { process: { versions: { node }, exit }, console: { error() {} } };
  runInNewContext(read(root, 'bin/check-node.js'), globals);
  return exit.mock.calls.length === 0;
}

it('admits just the versions of Node that `engines` does', () => {
  const range = JSON.parse(read(root, 'package.json')).engines.node;
  const versions = [18, 19, 20, 21, 22, 23, 24, 25, 26].flatMap((major) =>
    Array.from({ length: 30 }, (_, minor) => `${major}.${minor}.0`),
  );
  expect(versions.filter(admits)).toEqual(versions.filter((node) => satisfies(node, range)));
});
