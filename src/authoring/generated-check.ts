// A check on generated inputs for the author to finish: only they know what the statement settles.
import { type Files, textAt, textFiles } from '../common/files';
import { withoutEnding } from '../common/paths';
import { modulesOf, type Side } from '../runner/project';
import { exportsAt, select, syntaxAt, type SyntaxNode } from '../runner/syntax';

const GENERATORS: Record<string, string> = {
  number: 'fc.integer({ min: 0, max: 3000 })',
  string: 'fc.string()',
  boolean: 'fc.boolean()',
  'number[]': 'fc.array(fc.integer({ min: 0, max: 100 }))',
  'string[]': 'fc.array(fc.string())',
};

/** The files for a step's checks/. There are none if its source exports nothing. */
export function generatedCheck(source: Side): Files {
  const exported = modulesOf(source).flatMap((path) =>
    exportsAt(source.files, path).map((name) => describeExport(source.files, path, name)),
  );
  const chosen = exported.find(({ inputs }) => inputs.length > 0) ?? exported[0];
  if (!chosen) return new Map();
  const { path, name, inputs, call } = chosen;
  const text = `import fc from 'fast-check';
import * as learner from '../${withoutEnding(path)}';
import { compare, show } from './compare';
import * as solution from './solution/${withoutEnding(path)}';

// Generate only what your statement settles, and lean toward its edges. Then take the skip away.
const inputs = fc.tuple(${inputs.join(', ')});

it.skip('${name} follows the rules for any input', () =>
  compare({
    inputs,
    sayInput: (input) => input.map(show).join(' and '),
    // Each of these uses the code with one input, and returns what came of it.
    yours: (input) => ${call('learner')},
    rules: (input) => ${call('solution')},
  }));
`;
  return textFiles({ 'inputs.generated.test.ts': text });
}

function describeExport(
  files: Files,
  path: string,
  name: string,
): { path: string; name: string; inputs: string[]; call(module: string): string } {
  const file = syntaxAt(files, path);
  const isClass = select(file, `ClassDeclaration[id.name="${name}"]`).length > 0;
  const owner = isClass
    ? `ClassDeclaration[id.name="${name}"] > * > [kind=constructor] > :function`
    : `:matches(FunctionDeclaration[id.name="${name}"], [id.name="${name}"] > :function.init)`;
  const generatorFor = ({ start, end }: SyntaxNode): string => {
    const [, type = ''] = /:\s*([^=]*[^=\s])/.exec(textAt(files, path).slice(start, end)) ?? [];
    return GENERATORS[type] ?? 'fc.anything()';
  };
  const inputs = select(file, `${owner} > .params`).map(generatorFor);
  return { path, name, inputs, call: (it) => `${isClass ? 'new ' : ''}${it}.${name}(...input)` };
}
