// What a review needs to know of a file. A long history keeps these, and lets the syntax trees go.
import { type Files, textAt } from '../common/files';
import { isScript, isTest, isTestSide } from '../common/paths';
import {
  functionName,
  joined,
  namesOf,
  type Node,
  nodesIn,
  parseScript,
  spell,
  valueOf,
} from './nodes';
import { doesWork, isLauncher, logicIn } from './stubs';
import { readTestFile } from './test-file';

export interface Outline {
  /** The code under test, and the same without its stubs, each spelled so that it can be compared. */
  code: string;
  logic: string;
  /** The same for tests, and for what stands beside them and may be a helper or may be new code. */
  tests: string;
  helpers: string;
  titles: string[];
  todos: number;
  /** How many assertions ask for more than that something is there. */
  checks: number;
  /** The words and numbers that the logic works with, and those that tests and types hold. */
  values: string[];
  examples: string[];
  /** How many branches and loops the logic has. */
  decisions: number;
  /** The functions that do something, and each mention of a name in the code. */
  functions: string[];
  mentions: string[];
}

const EMPTY: Outline = {
  code: '',
  logic: '',
  tests: '',
  helpers: '',
  titles: [],
  todos: 0,
  checks: 0,
  values: [],
  examples: [],
  decisions: 0,
  functions: [],
  mentions: [],
};
const DECISIONS = [
  'IfStatement',
  'ConditionalExpression',
  'LogicalExpression',
  'SwitchCase',
  'CatchClause',
  'ForStatement',
  'ForOfStatement',
  'WhileStatement',
];
const SIGNS_OF_LIFE = ['toBeDefined', 'toBeInstanceOf', 'not toThrow'];

const outlines = new WeakMap<Uint8Array, { path: string; outline: Outline }>();

/** A file that has not changed is not read again. */
export function outlineFiles(files: Files): Outline[] {
  return [...files].map(([path, bytes]) => {
    if (outlines.get(bytes)?.path !== path)
      outlines.set(bytes, { path, outline: outlineFile(textAt(files, path), path) });
    return outlines.get(bytes)!.outline;
  });
}

function outlineFile(text: string, path: string): Outline {
  const file = isScript(path) && parseScript(text);
  if (!file) return outlineText(text, path);
  if (isTestSide(path)) return outlineTests(file, path);
  const outline = outlineCode([file]);
  return outline.decisions === 0 && isLauncher(file) ? { ...EMPTY, code: outline.code } : outline;
}

/** Data, or a script that cannot be parsed: any change to its text counts. */
function outlineText(text: string, path: string): Outline {
  if (!isTestSide(path)) return { ...EMPTY, code: text, logic: text };
  return { ...EMPTY, tests: text, titles: isTest(path) ? [path] : [] };
}

function outlineCode(parts: Node[]): Outline {
  const nodes = joined(parts.map((part) => nodesIn(part))).filter(({ type }) => type !== 'Program');
  const logic = joined(parts.map(logicIn));
  const types = nodes.filter(({ type }) => ['TSLiteralType', 'TSEnumMember'].includes(type));
  return {
    ...EMPTY,
    code: spell(nodes),
    logic: spell(logic),
    values: valuesOf(logic),
    examples: valuesOf(joined(types.map((type) => nodesIn(type)))),
    decisions: logic.filter(({ type }) => DECISIONS.includes(type)).length,
    functions: nodes
      .filter((node) => functionName(node) && doesWork(node))
      .map((node) => functionName(node)!),
    mentions: namesOf(nodes),
  };
}

function outlineTests(file: Node, path: string): Outline {
  const { titles, todos, tests, ownCode, importsSource } = readTestFile(file);
  const own = outlineCode(ownCode);
  return {
    ...(importsSource || !isTest(path) ? { ...EMPTY, helpers: own.code } : own),
    tests: spell(tests),
    titles,
    todos,
    checks: countChecks(namesOf(tests)),
    examples: valuesOf(tests),
  };
}

function countChecks(names: string[]): number {
  const isSignOfLife = (name: string, index: number): boolean =>
    SIGNS_OF_LIFE.includes(name) || SIGNS_OF_LIFE.includes(`${names[index - 1]} ${name}`);
  return names.filter((name) => name === 'expect').length - names.filter(isSignOfLife).length;
}

function valuesOf(nodes: Node[]): string[] {
  return [...new Set(nodes.map(valueOf).filter((value) => value !== undefined))];
}
