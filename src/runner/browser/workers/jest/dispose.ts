/** `using` needs these, and not every browser has them. Node 20 adds them in the same way. */
export function addDisposeSymbols(): void {
  for (const name of ['dispose', 'asyncDispose']) {
    if (!(name in Symbol))
      Object.defineProperty(Symbol, name, { value: Symbol.for(`nodejs.${name}`) });
  }
}
