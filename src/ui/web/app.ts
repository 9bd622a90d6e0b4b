// The page as a whole: its kata, and its seat in a room. Components only render this.
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { OpenKata } from './open-kata';
import { PageSeat } from './room/seat';

export class App extends OpenKata {
  readonly seat = new PageSeat(this);

  override async take(number: number): Promise<void> {
    await super.take(number);
    await this.seat.takeUpAttempt();
  }
}

export const AppContext = createContext<App>(undefined as never);

export function useApp(): App {
  return useContext(AppContext);
}
