import { describeTestRunner } from '../../contracts/test-runner';
import { describeJest } from '../../contracts/test-runner-jest';
import { describeMishaps } from '../../contracts/test-runner-mishaps';
import { describeEngines } from '../../support/engines';
import { pageRunner } from '../../support/page-runner';
import { runner } from '../../support/runner';

describeJest('Node', runner);
describeMishaps('Node', runner);

describeEngines((launch) => {
  const page = pageRunner(launch);
  describeTestRunner('the page', page);
  describeJest('the page', page);
  describeMishaps('the page', page);
});
