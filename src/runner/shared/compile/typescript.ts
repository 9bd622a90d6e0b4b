/** Each host loads the compiler in its own way, and hands it to what needs it. */
export type TypeScript = typeof import('typescript');
