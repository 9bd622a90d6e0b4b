/** Prices are in pence. */
export interface Tariff {
  freeMinutes: number;
  firstHour: number;
  laterHour: number;
  wholeDay: number;
  lostTicket: number;
}

export const tariff: Tariff = {
  freeMinutes: 15,
  firstHour: 200,
  laterHour: 150,
  wholeDay: 1200,
  lostTicket: 2500,
};
