import { checkPayStats } from './any-stats';

describe('PayStats', checkPayStats);
