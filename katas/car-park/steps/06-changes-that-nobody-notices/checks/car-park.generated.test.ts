import { checkCarPark } from './any-visit';

describe('checkOut', () => checkCarPark());
