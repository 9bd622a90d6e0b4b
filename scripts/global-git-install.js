// `npm install --global git+URL` prepares its clone with a second npm, which is global too. That one
// deletes the half-made package, and puts a link to the clone, which is about to go, in its place.
const fs = require('node:fs');
const path = require('node:path');
const { at, npm, root } = require('./ready.js');

/** Takes that link away, if there is one, and returns the package's folder. */
function unlinkClone() {
  const {
    npm_config_global: isGlobal,
    npm_config_global_prefix: prefix,
    _PACOTE_NO_PREPARE_: isClone,
  } = process.env;
  if (isGlobal !== 'true' || !prefix || !isClone) return undefined;
  const lib = process.platform === 'win32' ? '' : 'lib';
  const dir = path.join(prefix, lib, 'node_modules', require(at('package.json')).name);
  if (!fs.existsSync(dir) || fs.realpathSync(dir) !== root) return undefined;
  fs.unlinkSync(dir);
  fs.mkdirSync(dir, { recursive: true });
  return dir;
}

/** Installs again the dependencies that were deleted. The first npm then adds the package's files. */
function restoreDependencies(dir) {
  const { dependencies } = require(at('package.json'));
  fs.rmSync(path.join(dir, 'node_modules'), { recursive: true, force: true, maxRetries: 10 });
  fs.writeFileSync(path.join(dir, 'package.json'), JSON.stringify({ dependencies }));
  npm(dir, 'install', '--ignore-scripts', '--no-package-lock');
}

module.exports = { unlinkClone, restoreDependencies };
