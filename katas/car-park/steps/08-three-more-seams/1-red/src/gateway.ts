/** Takes money from a card. This is the bank's code, so leave it as it is. */
export function charge(card: string, pence: number): void {
  throw new Error(`No line to the bank: cannot take ${pence} pence from card ${card}`);
}
