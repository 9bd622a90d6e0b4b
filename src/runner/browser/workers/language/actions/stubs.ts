// A stub takes what the test passes, and does nothing. TypeScript's own stubs throw, and a test
// that fails on that has not shown that it checks anything.
import ts from 'typescript';
import { pathOf, type Texts } from '../../../protocol';
import { isOwn } from '../disk';
import type { OpenFile } from '../open-file';
import type { Action } from './action';

type Call = ts.CallExpression | ts.NewExpression;

export function firstCallOf(node: ts.Node, name: string): Call | undefined {
  if (ts.isCallOrNewExpression(node) && node.expression.getText() === name) return node;
  return node.forEachChild((child) => firstCallOf(child, name));
}

/** It goes at the end of `path`, and is exported if another file needs it. */
export function functionOrClassStub(file: OpenFile, name: string, path: string): Action {
  const call = firstCallOf(file.script, name);
  const isClass = call ? ts.isNewExpression(call) : /^\p{Lu}/u.test(name);
  const apply = (): Texts => {
    const parameters = parametersFor(file, call, path);
    const members = parameters && `\n  constructor(${parameters}) {}\n`;
    const stub = isClass ? `class ${name} {${members}}` : `function ${name}(${parameters}) {}`;
    const before = file.texts[path]?.trimEnd();
    return {
      [path]: `${before ? `${before}\n\n` : ''}${path === file.path ? '' : 'export '}${stub}\n`,
    };
  };
  return { title: `Create ${isClass ? 'class' : 'function'} ${name} in ${path}`, apply };
}

/** `name` is the member that is missing. Only a class of the learner's can be given it. */
export function methodStub(file: OpenFile, name: ts.Node): Action[] {
  const { parent: access } = name;
  if (!ts.isPropertyAccessExpression(access)) return [];
  const { parent: call } = access;
  const type = checkerOf(file).getTypeAtLocation(access.expression);
  const owner = type.getSymbol()?.declarations?.find(ts.isClassDeclaration);
  const isCalled = ts.isCallExpression(call) && call.expression === access;
  if (!isCalled || !owner || !isOwn(owner.getSourceFile().fileName)) return [];

  const apply = (): Texts => {
    const { text, fileName } = owner.getSourceFile();
    const path = pathOf(fileName);
    const modifier = type.getConstructSignatures().length > 0 ? 'static ' : '';
    const stub = `${modifier}${name.getText()}(${parametersFor(file, call, path)}) {}`;
    const gap = owner.members.length > 0 ? '\n\n' : '\n';
    const brace = owner.end - 1;
    return { [path]: `${text.slice(0, brace).trimEnd()}${gap}  ${stub}\n${text.slice(brace)}` };
  };
  return [{ title: `Create method ${name.getText()} in class ${owner.name?.text}`, apply }];
}

function parametersFor(file: OpenFile, call: Call | undefined, path: string): string {
  const names: string[] = [];
  const parameters = (call?.arguments ?? []).map((argument, index) => {
    const isNamed = ts.isIdentifier(argument) && ![...names, 'undefined'].includes(argument.text);
    names.push(isNamed ? argument.text : `value${index > 0 ? index + 1 : ''}`);
    return /\.[cm]?tsx?$/.test(path) ? `${names[index]}: ${typeOf(file, argument)}` : names[index];
  });
  return parameters.join(', ');
}

/** The type of any such argument: `number` for 5. */
function typeOf(file: OpenFile, argument: ts.Node): string {
  const checker = checkerOf(file);
  const type = checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(argument));
  const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  return text.replace(/^(any|never)\b/, 'unknown');
}

function checkerOf({ language }: OpenFile): ts.TypeChecker {
  return language.getProgram()!.getTypeChecker();
}
