// Marks each piece of the source, so that a run can tell which test reaches it.
import { type Place, textAt, textFiles } from '../common/files';
import { isDeclaration, isProgram } from '../common/paths';
import { overlay, type Side } from './project';
import { select, syntaxAt, type SyntaxNode } from './syntax';

/** A probe's id is its index in the list. */
export interface Probe extends Place {
  /** False for code that runs as soon as its file is loaded. */
  isInFunction: boolean;
}

/** Where a probe can go, and the text that goes before and after the code there. */
interface Shape {
  selector: string;
  before(call: string): string;
  after: string;
}

interface Spot {
  node: SyntaxNode;
  shape: Shape;
  isInFunction: boolean;
}

const DOES_SOMETHING = `:matches(
  :statement:not(:declaration, BlockStatement, EmptyStatement, [directive]),
  VariableDeclaration,
  ExportNamedDeclaration[declaration.type="VariableDeclaration"],
  ExportDefaultDeclaration:not([declaration.type=/Declaration$|^TSDeclare/]),
  TSExportAssignment
):not([declare=true], [declaration.declare=true], [declare=true] *)`;

const IN_A_LIST = `:matches(
  :matches(Program, BlockStatement, StaticBlock, TSModuleBlock) > .body,
  SwitchCase > .consequent
)`;
const BARE_BODY = `:matches(
  IfStatement > :matches(.consequent, .alternate),
  :matches(ForStatement, ForInStatement, ForOfStatement, WhileStatement, DoWhileStatement) > .body
)`;
const VALUE = `ArrowFunctionExpression > .body:not(BlockStatement),
  ConditionalExpression > :matches(.consequent, .alternate)`;

const SHAPES: Shape[] = [
  { selector: IN_A_LIST + DOES_SOMETHING, before: (call) => `${call};`, after: '' },
  { selector: BARE_BODY + DOES_SOMETHING, before: (call) => `{${call};`, after: '}' },
  { selector: VALUE, before: (call) => `(${call},`, after: ')' },
];

/** The same source with every line in its place. Run it with `types: false`: probes have no type. */
export function withProbes(source: Side): { source: Side; probes: Probe[] } {
  const probes: Probe[] = [];
  const texts: Record<string, string> = {};
  const paths = [...source.files.keys()].filter((path) => isProgram(path) && !isDeclaration(path));
  for (const file of paths.sort()) {
    const spots = findSpots(syntaxAt(source.files, file));
    if (spots.length === 0) continue;
    texts[file] = insertProbes(textAt(source.files, file), spots, probes.length);
    for (const { node, isInFunction } of spots)
      probes.push({ file, line: node.loc.start.line, isInFunction });
  }
  return { source: overlay(source, textFiles(texts)), probes };
}

function findSpots(script: SyntaxNode): Spot[] {
  const functions = select(script, ':function');
  const isInFunction = ({ start }: SyntaxNode): boolean =>
    functions.some((outer) => outer.start < start && start < outer.end);
  return SHAPES.flatMap((shape) =>
    select(script, shape.selector).map((node) => ({
      node,
      shape,
      isInFunction: isInFunction(node),
    })),
  ).sort((a, b) => a.node.start - b.node.start);
}

function insertProbes(text: string, spots: Spot[], firstId: number): string {
  const openings = spots.map(({ node, shape }, index) => ({
    at: node.start,
    added: shape.before(`globalThis.__reached?.(${firstId + index})`),
  }));
  const closings = spots.map(({ node, shape }) => ({ at: node.end, added: shape.after }));
  // Where several meet, the innermost closes first, and all close before the next one opens.
  const edits = [...closings.reverse(), ...openings].sort((a, b) => a.at - b.at);
  const pieces = edits.map(({ at, added }, index) => added + text.slice(at, edits[index + 1]?.at));
  return text.slice(0, edits[0]?.at) + pieces.join('');
}
