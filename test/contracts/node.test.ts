import { clock } from '../../src/node/clock';
import { openKataFolder } from '../../src/kata/node/kata-folder';
import { folder, write } from '../support/folders';
import { practice } from '../support/practice';
import { runner } from '../support/runner';
import { describeClock } from './clock';
import { describeFolder } from './folder';
import { describeTestRunner } from './test-runner';
import { describeWorkspace } from './workspace';

describeTestRunner('Node', runner);
describeClock('Node', clock);
describeFolder('Node', (texts) => openKataFolder(folder(texts)));
describeWorkspace('Node', async () => {
  const { dir, workspace } = await practice();
  return { workspace, write: (texts) => write(dir, texts) };
});
