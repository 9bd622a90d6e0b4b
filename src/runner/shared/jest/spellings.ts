const ENDINGS = ['', '.ts', '.tsx', '.js', '.jsx', '.json', '/index.ts', '/index.js'];

/** The files that an import may mean, as TypeScript finds them: `./a.js` may mean `./a.ts`. */
export function spellings(path: string): string[] {
  const asTypeScript = path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2');
  return [asTypeScript, ...ENDINGS.map((ending) => path + ending)];
}
