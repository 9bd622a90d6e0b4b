import { describeTestRunner } from '../../contracts/test-runner';
import { launchFirefox } from '../../support/browser';
import { pageRunner } from '../../support/page-runner';

describe('in Chromium', () => describeTestRunner('the page', pageRunner()));
describe('in Firefox', () => describeTestRunner('the page', pageRunner(launchFirefox)));
