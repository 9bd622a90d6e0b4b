// jest-circus, less its report after each test. We have no reporter, and each report is a deep copy.
import { loadLate } from '../../../node/install';

type Framework = (...args: unknown[]) => Promise<unknown>;

const { default: circus } = loadLate('jest-circus/runner') as { default: Framework };

/** The sixth argument, which is left out, is where the reports would go. */
const framework: Framework = (globalConfig, config, environment, runtime, path) =>
  circus(globalConfig, config, environment, runtime, path);

export default framework;
