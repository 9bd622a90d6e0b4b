export class Wallet {
  balance: number = 1;
}
