const fs = require('node:fs');
const path = require('node:path');

/**
 * Deletes a file, a link or a folder, if it is there. `fs.rmSync` will not do: on Node 24.0 to 24.13
 * it leaves a link that leads nowhere, and on Windows it trips over a path with accents.
 */
function remove(target) {
  const found = fs.lstatSync(target, { throwIfNoEntry: false });
  if (!found) return;
  if (found.isDirectory()) {
    for (const name of fs.readdirSync(target)) remove(path.join(target, name));
    fs.rmdirSync(target);
  } else {
    fs.unlinkSync(target);
  }
}

module.exports = { remove };
