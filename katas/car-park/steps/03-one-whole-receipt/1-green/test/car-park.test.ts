import { checkOut } from '../src/car-park';
import { charge } from '../src/gateway';
import type { Ticket } from '../src/ticket';

jest.mock('../src/gateway');

const car = { plate: 'AB12 CDE', vehicle: 'car', card: '1111222233334444' };
const NOW = new Date('2024-03-05T18:00Z');

beforeEach(() => {
  jest.clearAllMocks();
  jest.useFakeTimers({ now: NOW });
});

afterEach(() => {
  jest.useRealTimers();
});

function leave(ticket: Ticket, at = NOW): string {
  jest.setSystemTime(at);
  return checkOut(ticket).replace(/Receipt \d+/, 'Receipt <number>');
}

it('lets a driver who leaves at once go free', () => {
  const receipt = checkOut({ ...car, enteredAt: new Date() });

  expect(receipt.match(/Total .*/)?.[0]).toBe('Total £0.00');
});

it('charges the card on the ticket, once', () => {
  leave({ ...car, enteredAt: new Date('2020-01-01T09:00Z') });

  expect(charge).toHaveBeenCalledTimes(1);
  expect(charge).toHaveBeenCalledWith(car.card, expect.any(Number));
});

it('prints a receipt', () => {
  expect(leave({ ...car, enteredAt: new Date('2024-03-05T17:15Z') })).toMatchInlineSnapshot(`
    "RIVERSIDE CAR PARK
    Receipt <number>
    AB12 CDE (car)
    In 2024-03-05 17:15
    Out 2024-03-05 18:00
    Total £2.00
    Paid by card ending 4444"
  `);
});
