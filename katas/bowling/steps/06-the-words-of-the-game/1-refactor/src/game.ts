const FRAME_COUNT = 10;
const ALL_PINS = 10;

export class Game {
  private readonly rolls: number[] = [];

  roll(pins: number): void {
    this.rolls.push(pins);
  }

  score(): number {
    let total = 0;
    let start = 0;
    for (let frame = 0; frame < FRAME_COUNT; frame++) {
      total += this.frameScore(start);
      start += this.isStrike(start) ? 1 : 2;
    }
    return total;
  }

  private frameScore(start: number): number {
    if (this.isStrike(start)) return ALL_PINS + this.pinsFrom(start + 1, 2);
    if (this.isSpare(start)) return ALL_PINS + this.pinsFrom(start + 2, 1);
    return this.pinsFrom(start, 2);
  }

  private isStrike(start: number): boolean {
    return this.pinsFrom(start, 1) === ALL_PINS;
  }

  private isSpare(start: number): boolean {
    return this.pinsFrom(start, 2) === ALL_PINS;
  }

  private pinsFrom(start: number, count: number): number {
    return this.rolls.slice(start, start + count).reduce((sum, pins) => sum + pins, 0);
  }
}
