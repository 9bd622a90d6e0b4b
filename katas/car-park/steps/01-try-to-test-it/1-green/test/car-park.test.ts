import { checkOut } from '../src/car-park';

const car = { plate: 'AB12 CDE', vehicle: 'car', card: '1111222233334444' };

it('lets a driver who leaves at once go free', () => {
  const receipt = checkOut({ ...car, enteredAt: new Date() });

  expect(receipt.match(/Total .*/)?.[0]).toBe('Total £0.00');
});
