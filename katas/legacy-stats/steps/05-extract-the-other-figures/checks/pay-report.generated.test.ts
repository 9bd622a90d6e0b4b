import { checkPayReport } from './any-report';

describe('PayReport', checkPayReport);
