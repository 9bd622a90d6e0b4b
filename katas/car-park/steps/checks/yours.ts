import { type Outcome, play, type Visit } from './visit';
import { checkOut } from '../src/car-park';
import { charge } from '../src/gateway';

jest.mock('../src/gateway', () => ({ charge: jest.fn() }));

const realCharge = jest.requireActual('../src/gateway').charge;

export function visitYours(visit: Visit): Outcome {
  return play({ checkOut, mockedCharge: charge, realCharge }, visit);
}
