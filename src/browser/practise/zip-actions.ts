// Work leaves the page as a ZIP, and comes back as one.
import type { App } from './app';
import { download } from '../download';
import type { Practice } from './practice';
import { checkZipSize, fromZip } from './store/from-zip';
import { toZip } from './store/to-zip';
import { closeDialog } from './view/dialog';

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
  checkZipSize(file.size);
  await app.bringIn(fromZip(new Uint8Array(await file.arrayBuffer())));
  app.practice.say('The ZIP is open, as a new attempt. "More" has the one from before.');
}
