export class Game {
  private total = 0;

  roll(pins: number): void {
    this.total += pins;
  }

  score(): number {
    return this.total;
  }
}
