import { checkOut } from '../src/car-park';
import type { Ticket } from '../src/ticket';

const car = { plate: 'AB12 CDE', vehicle: 'car', card: '1111222233334444' };
const NOW = new Date('2024-03-05T18:00Z');
const charge = jest.fn();

beforeEach(() => {
  jest.clearAllMocks();
});

function leave(ticket: Ticket, at = NOW): string {
  return checkOut(ticket, { charge, now: () => at.getTime(), random: () => 0 });
}

function outcomeOf(vehicle: string, minutes: number): string {
  charge.mockClear();
  const receipt = leave({ ...car, vehicle, enteredAt: new Date(NOW.getTime() - minutes * 60_000) });
  const ending = receipt.split('\n').slice(-2).join(', ');
  const charged = charge.mock.calls.map(([, pence]) => pence);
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
    Receipt 100000
    AB12 CDE (car)
    In 2024-03-05 17:15
    Out 2024-03-05 18:00
    Total £2.00
    Paid by card ending 4444"
  `);
});

it('prices each vehicle for each length of stay', () => {
  const vehicles = ['car', 'van', 'bike'];
  const stays = [5, 15, 16, 45, 60, 61, 200, 600, 4320];

  const rows = vehicles.flatMap((vehicle) => stays.map((minutes) => outcomeOf(vehicle, minutes)));

  expect(rows.join('\n')).toMatchInlineSnapshot(`
    "car, 5 min: Total £0.00, Nothing to pay, charged []
    car, 15 min: Total £0.00, Nothing to pay, charged []
    car, 16 min: Total £2.00, Paid by card ending 4444, charged [200]
    car, 45 min: Total £2.00, Paid by card ending 4444, charged [200]
    car, 60 min: Total £2.00, Paid by card ending 4444, charged [200]
    car, 61 min: Total £3.50, Paid by card ending 4444, charged [350]
    car, 200 min: Total £6.50, Paid by card ending 4444, charged [650]
    car, 600 min: Total £12.00, Paid by card ending 4444, charged [1200]
    car, 4320 min: Total £36.00, Paid by card ending 4444, charged [3600]
    van, 5 min: Total £0.00, Nothing to pay, charged []
    van, 15 min: Total £0.00, Nothing to pay, charged []
    van, 16 min: Total £4.00, Paid by card ending 4444, charged [400]
    van, 45 min: Total £4.00, Paid by card ending 4444, charged [400]
    van, 60 min: Total £4.00, Paid by card ending 4444, charged [400]
    van, 61 min: Total £7.00, Paid by card ending 4444, charged [700]
    van, 200 min: Total £13.00, Paid by card ending 4444, charged [1300]
    van, 600 min: Total £24.00, Paid by card ending 4444, charged [2400]
    van, 4320 min: Total £72.00, Paid by card ending 4444, charged [7200]
    bike, 5 min: Total £0.00, Nothing to pay, charged []
    bike, 15 min: Total £0.00, Nothing to pay, charged []
    bike, 16 min: Total £2.00, Paid by card ending 4444, charged [200]
    bike, 45 min: Total £2.00, Paid by card ending 4444, charged [200]
    bike, 60 min: Total £2.00, Paid by card ending 4444, charged [200]
    bike, 61 min: Total £2.00, Paid by card ending 4444, charged [200]
    bike, 200 min: Total £2.00, Paid by card ending 4444, charged [200]
    bike, 600 min: Total £2.00, Paid by card ending 4444, charged [200]
    bike, 4320 min: Total £6.00, Paid by card ending 4444, charged [600]"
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

it('prices a stay across midnight', () => {
  const enteredAt = new Date('2024-03-04T22:00Z');

  expect(leave({ ...car, enteredAt }, new Date('2024-03-05T02:01Z'))).toContain('Total £5.00');
});

it('charges through the function that it is handed', () => {
  const handed = jest.fn();
  const ticket = { ...car, enteredAt: new Date('2024-03-05T17:15Z') };

  checkOut(ticket, { charge: handed, now: () => NOW.getTime() });

  expect(handed).toHaveBeenCalledWith(car.card, 200);
});

it('goes by the time, the number and the prices that it is handed', () => {
  const ticket = { ...car, enteredAt: new Date('2001-02-03T09:00Z') };

  const receipt = checkOut(ticket, {
    charge,
    now: () => Date.parse('2001-02-03T09:45Z'),
    random: () => 0.9999999,
    tariff: { freeMinutes: 0, firstHour: 1, laterHour: 2, wholeDay: 3, lostTicket: 4 },
  });

  expect(receipt).toContain('Out 2001-02-03 09:45');
  expect(receipt).toContain('Receipt 999999');
  expect(receipt).toContain('Total £0.01\nPaid by card');
  expect(charge).toHaveBeenCalledWith(car.card, 1);
});

it.each([
  ['2024-03-05T17:30Z', '£0.90'],
  ['2024-03-05T17:29Z', '£1.80'],
  ['2024-03-04T22:00Z', '£36.00'],
])('charges an electric vehicle by the half hour since %s', (since, total) => {
  const receipt = leave({ ...car, vehicle: 'electric', enteredAt: new Date(since) });

  expect(receipt).toContain(`Total ${total}`);
});
