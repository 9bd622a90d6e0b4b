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

function outcomeOf(vehicle: string, minutes: number): string {
  jest.mocked(charge).mockClear();
  const receipt = leave({ ...car, vehicle, enteredAt: new Date(NOW.getTime() - minutes * 60_000) });
  const ending = receipt.split('\n').slice(-2).join(', ');
  const charged = jest.mocked(charge).mock.calls.map(([, pence]) => pence);
  return `${vehicle}, ${minutes} min: ${ending}, charged [${charged}]`;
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

it('prices each vehicle for each length of stay', () => {
  const vehicles = ['car', 'van', 'bike'];
  const stays = [5, 45, 200, 600];

  const rows = vehicles.flatMap((vehicle) => stays.map((minutes) => outcomeOf(vehicle, minutes)));

  expect(rows.join('\n')).toMatchInlineSnapshot(`
    "car, 5 min: Total £0.00, Nothing to pay, charged []
    car, 45 min: Total £2.00, Paid by card ending 4444, charged [200]
    car, 200 min: Total £6.50, Paid by card ending 4444, charged [650]
    car, 600 min: Total £12.00, Paid by card ending 4444, charged [1200]
    van, 5 min: Total £0.00, Nothing to pay, charged []
    van, 45 min: Total £4.00, Paid by card ending 4444, charged [400]
    van, 200 min: Total £13.00, Paid by card ending 4444, charged [1300]
    van, 600 min: Total £24.00, Paid by card ending 4444, charged [2400]
    bike, 5 min: Total £0.00, Nothing to pay, charged []
    bike, 45 min: Total £2.00, Paid by card ending 4444, charged [200]
    bike, 200 min: Total £2.00, Paid by card ending 4444, charged [200]
    bike, 600 min: Total £2.00, Paid by card ending 4444, charged [200]"
  `);
});

it('has one price for a lost ticket', () => {
  const receipt = leave({ ...car, enteredAt: NOW, lost: true });

  expect(receipt).toContain('\nLost ticket\nTotal £25.00');
});

it('refuses a ticket from the future', () => {
  const enteredAt = new Date('2024-03-05T18:01Z');

  expect(() => leave({ ...car, enteredAt })).toThrow('This ticket is from the future');
});
