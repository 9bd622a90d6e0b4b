// A check on generated inputs for the author to finish: only they know what the statement settles.
import { type Files, textAt, textFiles } from '../common/files';
import { withoutEnding } from '../common/paths';
import { modulesOf, type Side } from '../runner/project';
import { exportsAt, select, syntaxAt, type SyntaxNode } from '../runner/syntax';

/** The parts of a check that differ between a function and a class. */
interface Outline {
  name: string;
  path: string;
  inputs: string;
  sayInput: string;
  /** The body of a function of `code` and `input`. */
  use: string;
}

const GENERATORS: Record<string, string> = {
  number: 'fc.integer({ min: 0, max: 3000 })',
  string: 'fc.string()',
  boolean: 'fc.boolean()',
  'number[]': 'fc.array(fc.integer({ min: 0, max: 100 }))',
  'string[]': 'fc.array(fc.string())',
};
const METHOD = 'MethodDefinition[kind=method]:not([static=true], [accessibility=/^pr/])';

/** The files for a step's checks/. There are none if its source exports nothing to call. */
export function generatedCheck(source: Side): Files {
  const { files } = source;
  const [outline] = modulesOf(source).flatMap((path) =>
    exportsAt(files, path).flatMap(
      (name) => outlineClass(files, path, name) ?? outlineFunction(files, path, name) ?? [],
    ),
  );
  return textFiles(outline ? { 'inputs.generated.test.ts': toText(outline) } : {});
}

function outlineFunction(files: Files, path: string, name: string): Outline | undefined {
  const selector = `FunctionDeclaration[id.name="${name}"], [id.name="${name}"] > :function.init`;
  const [found] = select(syntaxAt(files, path), selector);
  const generators = generatorsFor(found, textAt(files, path));
  if (generators.length === 0) return undefined;
  const inputs = `fc.tuple(${generators.join(', ')})`;
  const sayInput = `(input) => \`${name}(\${input.map(show).join(', ')})\``;
  return { name, path, inputs, sayInput, use: `return code.${name}(...input);` };
}

/** An input is the arguments of `new`, and some calls. Its result is that of the last call. */
function outlineClass(files: Files, path: string, name: string): Outline | undefined {
  const member = (selector: string): SyntaxNode[] =>
    select(syntaxAt(files, path), `ClassDeclaration[id.name="${name}"] > * > ${selector}`);
  const tupleFor = (found: SyntaxNode | undefined, label: string): string =>
    `fc.tuple(${[`fc.constant('${label}')`, ...generatorsFor(found, textAt(files, path))].join(', ')})`;
  const calls = member(`${METHOD} > Identifier.key`).map(({ name: method = '' }) =>
    tupleFor(member(`${METHOD}[key.name="${method}"] > :function`)[0], method),
  );
  if (calls.length === 0) return undefined;
  const inputs = `fc.tuple(
  ${tupleFor(member('[kind=constructor] > :function')[0], `new ${name}`)},
  fc.array(fc.oneof(${calls.join(', ')}), { minLength: 1 }),
)`;
  const sayInput = `([start, calls]) =>
      [start, ...calls].map(([name, ...given]) => \`\${name}(\${given.map(show)})\`).join(', then ')`;
  const use = `const [[, ...given], calls] = input;
  const object = new code.${name}(...given);
  return calls.map(([method, ...values]) => object[method](...values)).at(-1);`;
  return { name, path, inputs, sayInput, use };
}

function generatorsFor(found: SyntaxNode | undefined, text: string): string[] {
  const { params = [] } = (found ?? {}) as { params?: SyntaxNode[] };
  return params.map(({ start, end }) => {
    const [, type = ''] = /:\s*([^=]*[^=\s])/.exec(text.slice(start, end)) ?? [];
    return GENERATORS[type] ?? 'fc.anything()';
  });
}

function toText({ name, path, inputs, sayInput, use }: Outline): string {
  return `import fc from 'fast-check';
import * as learner from '../${withoutEnding(path)}';
import { compare, show } from './compare';
import * as solution from './solution/${withoutEnding(path)}';

// Generate only what your statement settles, and lean toward its edges. Then take the skip away.
const inputs = ${inputs};

/** Uses the code with one input, and returns what came of it. */
function use(code, input) {
  ${use}
}

it.skip('${name} follows the rules for any input', () =>
  compare({
    inputs,
    runs: 1000,
    sayInput: ${sayInput},
    yours: (input) => use(learner, input),
    rules: (input) => use(solution, input),
  }));
`;
}
