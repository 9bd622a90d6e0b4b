// Jest runs every file as CommonJS, which has no `import.meta`. This compiler plug-in supplies it.
import ts from 'typescript';

const META =
  "({ url: require('node:url').pathToFileURL(module.filename).href, filename: module.filename, dirname: module.path })";

export const supplyImportMeta: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const visit = (node: ts.Node): ts.Node =>
    ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword
      ? ts.factory.createIdentifier(META)
      : ts.visitEachChild(node, visit, context);
  return file.text.includes('import.meta') ? ts.visitEachChild(file, visit, context) : file;
};
