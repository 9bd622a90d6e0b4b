// eslint-disable-next-line @typescript-eslint/no-unused-vars -- no test needs the text yet
export function add(text: string): number {
  return 0;
}
