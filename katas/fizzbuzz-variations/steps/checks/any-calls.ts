// Calls of fizzbuzz and reset in any order, on the exported functions and on counters.
import fc from 'fast-check';
import * as learner from '../src/fizzbuzz';
import { numbers } from './any-number';
import { compare } from './compare';
import * as solution from './solution/src/fizzbuzz';

interface Call {
  name: 'fizzbuzz' | 'reset';
  args: [] | [number];
  /** The name of a counter. Without one, the exported function is called. */
  on?: string;
}

interface Script {
  /** The name of each counter, and the arguments that it is created with. */
  counters: Record<string, Call['args']>;
  calls: Call[];
}

const noNumber = fc.constant<Call['args']>([]);
const aNumber = fc.tuple(numbers);
const anyArgs = fc.oneof({ withCrossShrink: true }, noNumber, aNumber);

const count = callOf('fizzbuzz', noNumber);
const reset = callOf('reset', anyArgs);
const jump = callOf('fizzbuzz', aNumber);
const anyCall = fc.oneof({ withCrossShrink: true }, count, reset, jump);

export const resets = withoutCounters(fc.oneof({ withCrossShrink: true }, count, reset));
export const resetsAndJumps = withoutCounters(anyCall);
export const oneCounter = scripts({ counter: anyArgs }, ['counter']);
export const twoCounters = scripts({ a: anyArgs, b: anyArgs }, ['a', 'b']);
export const counterAndExports = scripts({ counter: anyArgs }, [undefined, 'counter']);

export function compareAnswers(inputs: fc.Arbitrary<Script>): Promise<void> {
  return compare({
    inputs,
    sayInput: (script) => `the calls "${linesOf(script).join('; ')}"`,
    yours: (script) => play(learner, script),
    rules: (script) => play(solution, script),
  });
}

function callOf(name: Call['name'], args: fc.Arbitrary<Call['args']>): fc.Arbitrary<Call> {
  return args.map((it) => ({ name, args: it }));
}

function withoutCounters(call: fc.Arbitrary<Call>): fc.Arbitrary<Script> {
  return scripts({}, [undefined], call);
}

function scripts(
  counters: Record<string, typeof anyArgs>,
  targets: Call['on'][],
  call = anyCall,
): fc.Arbitrary<Script> {
  const onAny = (some: fc.Arbitrary<Call>): fc.Arbitrary<Call> =>
    fc.tuple(some, fc.constantFrom(...targets)).map(([it, on]) => ({ ...it, on }));
  // The module's count is wherever the last script left it.
  const first = targets.includes(undefined) ? [callOf('reset', aNumber)] : [];
  const calls = fc
    .tuple(fc.tuple(...first), fc.array(onAny(call), { maxLength: 8 }), onAny(count))
    .map((parts) => parts.flat());
  return fc.record({ counters: fc.record(counters), calls });
}

function play(code: typeof solution, { counters, calls }: Script): string[] {
  const made = new Map(
    Object.entries(counters).map(([name, args]) => [name, code.createCounter(...args)]),
  );
  const answers: string[] = [];
  for (const { name, args, on } of calls) {
    const target = on ? made.get(on)! : code;
    if (name === 'reset') target.reset(...args);
    else answers.push(target.fizzbuzz(...args));
  }
  return answers;
}

function linesOf({ counters, calls }: Script): string[] {
  return [
    ...Object.entries(counters).map(([name, args]) => `${name} = createCounter(${args.join()})`),
    ...calls.map(({ name, args, on }) => `${on ? `${on}.` : ''}${name}(${args.join()})`),
  ];
}
