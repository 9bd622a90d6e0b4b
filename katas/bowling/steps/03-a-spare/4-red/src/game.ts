export class Game {
  private readonly rolls: number[] = [];

  roll(pins: number): void {
    this.rolls.push(pins);
  }

  score(): number {
    let total = 0;
    let start = 0;
    for (let frame = 0; frame < 10; frame++) {
      total += this.pinsFrom(start, 2);
      start += 2;
    }
    return total;
  }

  private pinsFrom(start: number, count: number): number {
    return this.rolls.slice(start, start + count).reduce((sum, pins) => sum + pins, 0);
  }
}
