// Runs after `npm ci`, before `npm pack`, and when npm installs the workbook from a git URL.
const fs = require('node:fs');
const path = require('node:path');
const ready = require('./ready.js');
const { setUpClone } = require('./set-up-clone.js');

const { env } = process;

// `npx kata` runs this script too, on npm 10 at every call.
if (env.npm_command !== 'exec') prepare();

function prepare() {
  if (wouldBeLinkedFromCache()) {
    const { name, version } = require('../package.json');
    console.error('This npm would install a link to a folder that it is about to delete. Run:');
    console.error('  npm pack git+URL');
    console.error(`  npm install --global ./${name}-${version}.tgz`);
    process.exit(2);
  }
  // Without this option, an install from here would run this script again.
  ready.installAndBuild('--ignore-scripts');
  if (!isInCache() && env.npm_command !== 'pack') setUpClone();
}

/**
 * npm 10 and 11 prepare a git URL by running `npm install` in a clone. Under --global, that installs
 * none of the clone's packages, and links the clone itself in place of the package.
 */
function wouldBeLinkedFromCache() {
  const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global';
  const makesLinks = env.npm_config_install_links !== 'true';
  return isGlobal && makesLinks && isInCache() && ready.needsInstall();
}

/** npm clones a git URL into its cache. */
function isInCache() {
  const cache = env.npm_config_cache;
  if (!cache || !fs.existsSync(cache)) return false;
  return fs.realpathSync.native(ready.root).startsWith(fs.realpathSync.native(cache) + path.sep);
}
