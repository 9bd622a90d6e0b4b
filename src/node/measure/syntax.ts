import { parse } from '@babel/parser';

export interface Span {
  start: number;
  end: number;
}

/** The nodes of these types in a file's code. A literal that is a type is no code. */
export function findNodes<Node>(text: string, types: string[]): Node[] {
  const search = (node: unknown): Node[] => {
    if (typeof node !== 'object' || node === null) return [];
    const { type = '' } = node as { type?: string };
    if (type === 'TSLiteralType') return [];
    const inside = Object.values(node).flatMap(search);
    return types.includes(type) ? [node as Node, ...inside] : inside;
  };
  return search(
    parse(text, { sourceType: 'unambiguous', plugins: ['typescript', 'decorators'] }).program,
  );
}
