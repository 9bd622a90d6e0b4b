export function add(text: string): number {
  const [first, second = '0'] = text.split(',');
  return Number(first) + Number(second);
}
