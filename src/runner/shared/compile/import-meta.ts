// Jest runs every file as CommonJS, which has no `import.meta`. This compiler plug-in supplies it.
import type { Node, SourceFile, TransformerFactory } from 'typescript';
import type { TypeScript } from './typescript';

const META =
  "({ url: require('node:url').pathToFileURL(module.filename).href, filename: module.filename, dirname: module.path })";

export function supplyImportMeta(ts: TypeScript): TransformerFactory<SourceFile> {
  return (context) => (file) => {
    const visit = (node: Node): Node =>
      ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword
        ? ts.factory.createIdentifier(META)
        : ts.visitEachChild(node, visit, context);
    return file.text.includes('import.meta') ? ts.visitEachChild(file, visit, context) : file;
  };
}
