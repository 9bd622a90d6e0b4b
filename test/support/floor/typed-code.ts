// In our own code, types say whose member each name is.
import { basename } from 'node:path';
import ts from 'typescript';
import { globalPaths, memberPaths, staticPaths, tooNewAmong } from './mdn';

/** Each use of a built-in or a web API that is too new, in the project of this tsconfig.json. */
export function tooNewInProject(configFile: string): string[] {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(configFile, {}, host);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();

  const isBuiltIn = (symbol?: ts.Symbol): boolean =>
    symbol?.declarations?.some((it) => program.isSourceFileDefaultLibrary(it.getSourceFile()));

  function pathsOfMember(owner: ts.Node, name: string): string[] {
    const type = checker.getTypeAtLocation(owner).getNonNullableType();
    const types = (type.isUnionOrIntersection() ? type.types : [type])
      .map((it) => checker.getApparentType(it))
      .filter((it) => isBuiltIn(it.getProperty(name)));
    if (types.length === 0) return [];
    return [
      ...(ts.isIdentifier(owner) ? staticPaths(owner.text, name) : []),
      ...types.flatMap(classNamesOf).flatMap((className) => memberPaths(className, name)),
    ];
  }

  function pathsOf(node: ts.Node): string[] {
    if (ts.isPropertyAccessExpression(node)) return pathsOfMember(node.expression, node.name.text);
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
      return pathsOfMember(node.parent, (node.propertyName ?? node.name).getText());
    if (!ts.isIdentifier(node) || ts.isPartOfTypeNode(node)) return [];
    const symbol = checker.getSymbolAtLocation(node);
    const isGlobal = symbol?.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Function);
    return isGlobal && isBuiltIn(symbol) ? globalPaths(node.text) : [];
  }

  const found = new Set<string>();
  function visit(node: ts.Node): void {
    for (const path of tooNewAmong(pathsOf(node)))
      found.add(`${path} in ${basename(node.getSourceFile().fileName)}`);
    node.forEachChild(visit);
  }
  program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile)
    .forEach(visit);
  return [...found];
}

/** A type's own name, and those that it inherits from. MDN lists a member under one of them. */
function classNamesOf(type: ts.Type): string[] {
  const declared = (type as ts.TypeReference).target ?? type;
  const name = declared.symbol?.name.replace(/^Readonly|Object$(?<=IteratorObject)/, '');
  return [name, ...(declared.getBaseTypes() ?? []).flatMap(classNamesOf)];
}
