// The core's tests rest on these stand-ins.
import { newProgress } from '../../src/workspace/progress';
import { memoryFolder, MemoryWorkspace } from '../support/memory';
import { describeFolder } from './folder';
import { describeWorkspace } from './workspace';

describeFolder('the tests', memoryFolder);
describeWorkspace('the tests', () => {
  const workspace = new MemoryWorkspace(newProgress(null, null));
  return { workspace, write: (texts) => workspace.write(texts) };
});
