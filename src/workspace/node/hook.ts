// The pre-commit hook has two halves. The one in .git never changes. The one in .kata knows where
// the workbook is, and is kept up to date.
import { existsSync, lstatSync, mkdirSync, readFileSync, type Stats, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { replaceFile, unlessMissing, withSlashes } from '../../node/disk';
import { installDir } from '../../node/install';

const SCRIPT = 'scripts/workspace-pre-commit.js';
const OUR_HALF = '.kata/pre-commit';
/** Only a clone with its development packages has all of these. */
const TOOLS = [SCRIPT, 'node_modules/husky', 'node_modules/lint-staged', 'node_modules/prettier'];

const NOT_CHECKED = `echo 'kata: this commit was not checked, since the workbook was not found.' >&2
echo 'To mend that, run \`kata start\` for this workspace.' >&2
`;

const HOOK = `#!/bin/sh
# Formats what is staged, and refuses a commit that is not green. Change or delete it as you like.
[ -f ${OUR_HALF} ] && exec sh ${OUR_HALF}
${NOT_CHECKED}`;

/** For a repository that we have just made. What the user's git template put there stays. */
export function installHook(dir: string): void {
  const hooks = join(dir, '.git', 'hooks');
  const look = (path: string): Stats | undefined => lstatSync(path, { throwIfNoEntry: false });
  if (!hasTools() || look(hooks)?.isSymbolicLink() || look(join(hooks, 'pre-commit'))) return;
  mkdirSync(hooks, { recursive: true });
  writeFileSync(join(hooks, 'pre-commit'), HOOK, { mode: 0o755 });
}

export function pointHookAtWorkbook(dir: string): void {
  if (!hasTools()) return;
  const [file, script] = [join(dir, OUR_HALF), join(installDir, SCRIPT)];
  // One path survives moving the workspace, the other moving both folders together.
  const text = `node=${quote(process.execPath)}
[ -x "$node" ] || node=node
for script in ${quote(script)} ${quote(relative(dir, script))}; do
  [ -f "$script" ] && exec "$node" "$script"
done
${NOT_CHECKED}`;
  if (unlessMissing(() => readFileSync(file, 'utf8')) === text) return;
  mkdirSync(join(dir, '.kata'), { recursive: true });
  replaceFile(file, text, `${file}.${process.pid}`);
}

function hasTools(): boolean {
  return TOOLS.every((path) => existsSync(join(installDir, path)));
}

function quote(path: string): string {
  return `'${withSlashes(path).replaceAll("'", "'\\''")}'`;
}
