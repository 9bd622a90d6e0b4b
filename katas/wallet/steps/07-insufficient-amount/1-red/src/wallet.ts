export class Wallet {
  private money: number;

  constructor(openingBalance: number = 0) {
    this.money = openingBalance;
  }

  get balance(): number {
    return this.money;
  }

  add(amount: number): void {
    this.money += amount;
  }

  spend(amount: number): void {
    this.money -= amount;
  }
}
