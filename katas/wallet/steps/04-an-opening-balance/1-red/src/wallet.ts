export class Wallet {
  balance: number = 0;
}
