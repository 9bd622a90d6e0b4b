import { checkReverse } from './any-text';

describe('reverse', checkReverse);
