// npm links no package's own commands. With these, `npx kata` works anywhere in the clone.
const fs = require('node:fs');
const path = require('node:path');
const { remove } = require('./remove.js');

function linkCommands(root) {
  const { bin } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  const link = process.platform === 'win32' ? writeShims : writeLink;
  for (const [name, file] of Object.entries(bin)) {
    link(path.join(root, 'node_modules', '.bin', name), path.join(root, file));
  }
}

function writeLink(link, target) {
  if (fs.existsSync(link)) return;
  remove(link);
  // A ZIP download may have lost the mode.
  fs.chmodSync(target, 0o755);
  fs.symlinkSync(path.relative(path.dirname(link), target), link);
}

function writeShims(link, target) {
  for (const [file, text] of Object.entries(windowsShims(link, target))) {
    // cmd.exe reads a batch file as it runs it, so one that is right is left alone.
    if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === text) continue;
    remove(file);
    fs.writeFileSync(file, text);
  }
}

/** One shim for Git Bash and one for cmd.exe. A relative path survives a move, and has no accents. */
function windowsShims(link, target, { dirname, relative } = path) {
  const way = relative(dirname(link), target);
  return {
    [link]: `#!/bin/sh\nexec node "$(dirname "$0")/${way.replaceAll('\\', '/')}" "$@"\n`,
    [`${link}.cmd`]: `@node "%~dp0${way}" %*\r\n`,
  };
}

module.exports = { linkCommands, windowsShims };
