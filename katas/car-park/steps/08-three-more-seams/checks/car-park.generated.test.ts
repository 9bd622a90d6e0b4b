import { checkCarPark } from './any-visit';

describe('checkOut', () => checkCarPark({ seams: ['charge', 'now', 'random', 'tariff'] }));
