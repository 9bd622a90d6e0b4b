// Work leaves the page as a ZIP, and comes back as one.
import { textAt } from '../../common/files';
import { scaffold } from '../../runner/scaffold';
import type { App } from './app';
import { download } from '../../browser/download';
import type { Practice } from './practice';
import { fromZip } from '../../workspace/browser/from-zip';
import { toZip } from '../../workspace/browser/to-zip';
import { closeDialog } from './dialog';

const OWN_SETTINGS =
  "It has settings of its own for TypeScript or Jest. The page does not read them, so a light may differ from a terminal's.";

export function downloadZip(practice: Practice): void {
  const name = `workspace-${practice.kata?.name ?? 'free'}`;
  download(`${name}.zip`, toZip(practice.workspace), 'application/zip');
  practice.say(
    `${name}.zip holds your code, your step and your lights. "More" opens it again, in any browser.`,
    `For a terminal, unzip it as the folder \`${name}\` in a clone of the workbook, and run \`npm start -- --workspace ${name}\` there.`,
  );
}

export async function openZip(app: App, file: File): Promise<void> {
  closeDialog();
  await app.bringIn(await fromZip(file));
  const { workspace } = app.practice;
  const hasOwnSettings = ['tsconfig.json', 'jest.config.js'].some(
    (path) => textAt(workspace.files, path) !== textAt(scaffold(''), path),
  );
  app.practice.say(
    'The ZIP is open, as a new attempt. "More" has the one from before.',
    ...(hasOwnSettings ? [OWN_SETTINGS] : []),
  );
}
