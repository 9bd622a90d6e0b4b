// A beginner's mistakes, as edits that fit any kata's files.
import { select, syntaxOf } from '../../src/runner/syntax';

const MATCHER =
  /(\.not)?\.(toBe|toEqual|toStrictEqual|toHaveLength|toContain|toThrow|toBeDefined)\(/g;
const TESTS = `ExpressionStatement:matches([expression.callee.name="it"],
  [expression.callee.callee.object.name="it"])`;

function atLastMatcher(text, change) {
  const last = [...text.matchAll(MATCHER)].at(-1);
  if (!last) return text;
  const [whole, not = '', name] = last;
  return text.slice(0, last.index) + change(not, name) + text.slice(last.index + whole.length);
}

const testsIn = (text) => select(syntaxOf(text), TESTS);

function without(text, nodes) {
  return nodes.reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), text);
}

function skipping(text, tests) {
  const skip = (rest, { start }) =>
    rest.slice(0, start) + rest.slice(start).replace(/^it/, 'it.skip');
  return tests.reduceRight(skip, text);
}

export const IN_TESTS = {
  typoInTest: (text) => atLastMatcher(text, (not, name) => `${not}.${name}d(`),
  /** On a test that fails, this gives a wrong one that passes for now. */
  wrongExpectation: (text) => atLastMatcher(text, (not, name) => `${not ? '' : '.not'}.${name}(`),
  missingImport: (text) => text.replace(/^import [^;]* from '\.\.\/src\/.*';$/m, ''),
  skippedTest: (text) => skipping(text, testsIn(text).slice(-1)),
  allSkipped: (text) => skipping(text, testsIn(text)),
  deletedTest: (text) => without(text, testsIn(text).slice(-1)),
};

export const IN_SOURCE = {
  typoInSource: (text) => `${text}\nStrng(1);\n`,
  brokenRefactoring(text) {
    const [last] = select(syntaxOf(text), 'ReturnStatement > .argument').slice(-1);
    return last ? `${text.slice(0, last.start)}undefined as never${text.slice(last.end)}` : text;
  },
};

/** Leaves out the tests that `now` has and `before` lacks. */
export function withoutTestsOfStep(text, before, now) {
  const isOfStep = ({ start, end }) =>
    now.includes(text.slice(start, end)) && !before.includes(text.slice(start, end));
  return without(text, testsIn(text).filter(isOfStep));
}
