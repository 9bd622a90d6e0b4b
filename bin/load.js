// Written for any Node, since it runs before the check of the version.
require('./check-node.js');
var fs = require('fs');
var path = require('path');

var root = path.join(__dirname, '..');

/** Loads a command from dist/, or says how to get what is missing. */
module.exports = function load(command, file) {
  try {
    return require(path.join(root, 'dist', file));
  } catch (error) {
    if (error.code !== 'MODULE_NOT_FOUND') throw error;
    var remedy = fs.existsSync(path.join(root, 'scripts', 'ready.js'))
      ? 'Run `npm run build` in ' + root + '.'
      : 'Install it again with --ignore-scripts=false, since a script builds it.';
    console.error(command + ': the workbook is not installed in full, or not built.\n' + remedy);
    process.exit(2);
  }
};
