export class Wallet {
  balance: number;

  constructor(openingBalance: number = 0) {
    this.balance = openingBalance;
  }
}
