export class Game {
  private readonly rolls: number[] = [];

  roll(pins: number): void {
    this.rolls.push(pins);
  }

  score(): number {
    return this.rolls.reduce((sum, pins) => sum + pins, 0);
  }
}
