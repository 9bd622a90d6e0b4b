import fc from 'fast-check';
import * as learner from '../src/decorators';
import { say } from '../src/say';
import { numbers } from './any-number';
import { compare } from './compare';
import * as solution from './solution/src/decorators';
import { say as solutionSay } from './solution/src/say';

interface Stack {
  /** The outermost comes first. */
  layers: ('withFizz' | 'withBuzz')[];
  inner: { text: string; speak: (n: number) => string };
  n: number;
}

const stacks: fc.Arbitrary<Stack> = fc.record({
  layers: fc.array(fc.constantFrom('withFizz', 'withBuzz'), { minLength: 1, maxLength: 3 }),
  inner: fc.constantFrom<Stack['inner']>(
    { text: 'String', speak: String },
    { text: "() => ''", speak: () => '' },
    { text: '(n) => `<${n}>`', speak: (n) => `<${n}>` },
  ),
  n: numbers,
});

function answer(code: typeof solution, { layers, inner, n }: Stack): string {
  return layers.reduceRight((speak, name) => code[name](speak), inner.speak)(n);
}

it('stacks the decorators in any order, on any function', () =>
  compare({
    inputs: stacks,
    sayInput: ({ layers, inner, n }) =>
      `${layers.reduceRight((text, name) => `${name}(${text})`, inner.text)}(${n})`,
    yours: (stack) => answer(learner, stack),
    rules: (stack) => answer(solution, stack),
  }));

it('still says any number', () =>
  compare({ inputs: numbers, sayInput: (n) => `say(${n})`, yours: say, rules: solutionSay }));
