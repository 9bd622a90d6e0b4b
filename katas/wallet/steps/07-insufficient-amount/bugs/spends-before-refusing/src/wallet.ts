export class InsufficientAmount extends Error {}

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
    const before = this.money;
    this.money -= amount;
    if (amount > before) {
      throw new InsufficientAmount(`Cannot spend ${amount}: the balance is ${before}`);
    }
  }
}
