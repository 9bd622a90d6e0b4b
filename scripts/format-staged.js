// Formats what is staged, in git's index. lint-staged would take unstaged edits out of the files
// meanwhile, and a running watch would judge that as a save.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const prettier = require('prettier');
const OUR_STYLE = require('../.prettierrc.json');

/** Scripts, and the notes and settings at the top. Other files may be data that a test compares. */
const FORMATTED = /\.[cm]?[jt]sx?$|^[^./][^/]*\.(json|md)$/;
const STAGED_FILE = /:\d+ (\d+) \w+ (\w+) \w\0([^\0]+)\0/g;

const git = (args, options) => execFileSync('git', args, { maxBuffer: Infinity, ...options });
const withLf = (text) => text.replaceAll('\r\n', '\n');

async function formatStaged() {
  const listing = git(['diff', '--cached', '--raw', '-z', '--no-renames', '--no-abbrev']);
  for (const [, mode, id, file] of listing.toString().matchAll(STAGED_FILE)) {
    if (!mode.startsWith('100') || !FORMATTED.test(file)) continue;
    const bytes = git(['cat-file', 'blob', id]);
    const text = bytes.toString();
    const formatted = Buffer.from(text).equals(bytes) ? await format(file, text) : text;
    if (formatted === text) continue;
    stage(file, mode, formatted);
    rewriteIfSame(file, text, formatted);
  }
}

async function format(file, text) {
  const { ignored } = await prettier.getFileInfo(file, { ignorePath: '.prettierignore' });
  if (ignored) return text;
  const style = (await prettier.resolveConfig(file)) ?? OUR_STYLE;
  // What cannot be parsed is for the tests to report.
  return prettier.format(text, { endOfLine: 'auto', ...style, filepath: file }).catch(() => text);
}

function stage(file, mode, input) {
  const id = git(['hash-object', '-w', '--stdin'], { input }).toString().trim();
  const update = ['update-index', '--cacheinfo', mode, id, file];
  git(update);
  // `git commit FILE` commits from an index of its own, while the next real one waits beside it.
  const index = process.env.GIT_INDEX_FILE ?? '';
  if (!path.basename(index).startsWith('next-index-')) return;
  const waiting = path.join(path.dirname(index), 'index.lock');
  git(update, { env: { ...process.env, GIT_INDEX_FILE: waiting } });
}

/** A file with edits that are not staged stays as it is. */
function rewriteIfSame(file, text, formatted) {
  if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isFile()) return;
  const mine = fs.readFileSync(file, 'utf8');
  if (withLf(mine) !== withLf(text)) return;
  fs.writeFileSync(file, mine === text ? formatted : formatted.replace(/\r?\n/g, '\r\n'));
}

module.exports = { formatStaged };
