// Runs after `npm ci`, before `npm pack`, and when npm installs the workbook from a git URL.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const { restoreDependencies, unlinkClone } = require('./global-git-install.js');
const { root, at, install, needsInstall, buildIfStale } = require('./ready.js');

const globalPackage = unlinkClone();
// A global install from a git URL gets here with no dependencies at all.
if (needsInstall()) install('--ignore-scripts');
buildIfStale();
if (globalPackage) restoreDependencies(globalPackage);
linkCommands();
if (fs.existsSync(at('.git')) && process.env.npm_command !== 'pack') setUpClone();

/** npm links no package's own commands. With these, `npx kata` works anywhere in the clone. */
function linkCommands() {
  for (const [name, file] of Object.entries(require(at('package.json')).bin)) {
    const link = at('node_modules', '.bin', name);
    fs.rmSync(link, { force: true });
    if (process.platform !== 'win32') {
      fs.chmodSync(at(file), 0o755);
      fs.symlinkSync(`../../${file}`, link);
    } else {
      fs.writeFileSync(link, `#!/bin/sh\nexec node "${at(file).replaceAll('\\', '/')}" "$@"\n`);
      fs.writeFileSync(`${link}.cmd`, `@chcp 65001 >nul\r\n@node "${at(file)}" %*\r\n`);
    }
  }
}

/** Neither hooks nor tags are needed to practise, so a failure here says why and stops nothing. */
function setUpClone() {
  const node = (...args) =>
    spawnSync(process.execPath, args, { cwd: root, stdio: ['ignore', 2, 2] });
  const husky = at('node_modules', 'husky', 'bin.js');
  if (fs.existsSync(husky)) node(husky);
  node(at('bin', 'kata.js'), 'tag', '--kata', root);
}
