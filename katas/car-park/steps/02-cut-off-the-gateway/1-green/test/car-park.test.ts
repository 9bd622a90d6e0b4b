import { checkOut } from '../src/car-park';
import { charge } from '../src/gateway';

jest.mock('../src/gateway');

const car = { plate: 'AB12 CDE', vehicle: 'car', card: '1111222233334444' };

beforeEach(() => {
  jest.clearAllMocks();
});

it('lets a driver who leaves at once go free', () => {
  const receipt = checkOut({ ...car, enteredAt: new Date() });

  expect(receipt.match(/Total .*/)?.[0]).toBe('Total £0.00');
});

it('charges the card on the ticket, once', () => {
  checkOut({ ...car, enteredAt: new Date('2020-01-01T09:00Z') });

  expect(charge).toHaveBeenCalledTimes(1);
  expect(charge).toHaveBeenCalledWith(car.card, expect.any(Number));
});
