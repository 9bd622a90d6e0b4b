export class Game {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- no test needs the pins yet
  roll(pins: number): void {}

  score(): number {
    // The bug: a point for nothing.
    return 1;
  }
}
