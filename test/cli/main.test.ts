import { join } from 'node:path';
import { kata } from '../support/commands';
import { folder, read } from '../support/folders';

const workspace = folder();
beforeAll(() => {
  kata(['start', '--workspace', '.'], workspace);
  kata(['goto', '7'], workspace);
});

/** The packages that the command's own process loads, beside its bundle. */
function packagesLoadedBy(args) {
  const spy = folder({
    'spy.js': `process.on('exit', () =>
      require('node:fs').writeFileSync(__dirname + '/loaded', Object.keys(require.cache).join('\\n')));`,
  });
  const NODE_OPTIONS = `--require ${JSON.stringify(join(spy, 'spy.js'))}`;
  expect(kata(args, workspace, { NODE_OPTIONS }).status).toBe(0);
  return [...new Set(read(spy, 'loaded').match(/(?<=node_modules[/\\])[^/\\]+/g))];
}

it.each(['--help', 'list', 'status', 'test 7'])('`kata %s` loads no package', (command) => {
  expect(packagesLoadedBy(command.split(' '))).toEqual([]);
});

it('loads a heavy package for the command that uses it', () => {
  expect(packagesLoadedBy(['show', '7'])).toContain('markdown-it');
});
