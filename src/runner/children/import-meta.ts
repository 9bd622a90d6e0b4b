// Jest runs every file as CommonJS, which has no `import.meta`. This ts-jest plug-in supplies it.
import ts from 'typescript';

export const name = 'import-meta';
export const version = 1;

const META =
  "({ url: require('node:url').pathToFileURL(module.filename).href, filename: module.filename, dirname: module.path })";

export function factory(): ts.TransformerFactory<ts.SourceFile> {
  return (context) => (file) => {
    const visit = (node: ts.Node): ts.Node =>
      ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword
        ? ts.factory.createIdentifier(META)
        : ts.visitEachChild(node, visit, context);
    return file.text.includes('import.meta') ? ts.visitEachChild(file, visit, context) : file;
  };
}
