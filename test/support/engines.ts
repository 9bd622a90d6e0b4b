import { launchBrowser, launchFirefox } from './browser';
import { describeWebKit, launchWebKit } from './webkit';

/** One block of these tests for each engine. */
export function describeEngines(tests: (launch: () => Promise<unknown>) => void): void {
  describe('in Chromium', () => tests(launchBrowser));
  describe('in Firefox', () => tests(launchFirefox));
  describeWebKit('in WebKit', () => tests(launchWebKit));
}
