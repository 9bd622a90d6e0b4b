import { textFiles } from '../../src/common/files';
import { asPart } from '../../src/runner/part';
import { candidatesOf, toProject, withOwnConfig } from '../../src/runner/project';
import { TestChooser } from '../../src/runner/test-chooser';
import { toVerdict } from '../../src/runner/verdict';

function projectOf(modules, edits = {}) {
  const files = Array.from({ length: modules }, (_, n) => [
    [`src/${n}.ts`, ''],
    [`test/${n}.test.ts`, `import '../src/${n}';`],
  ]);
  const all = textFiles({ ...Object.fromEntries(files.flat()), ...edits });
  return withOwnConfig(toProject('.', candidatesOf(all), []));
}

/** Each save is its edits since the start, and the test file that fails or the error, if there is one. */
function chosenFor(saves, { modules = 21, target = undefined } = {}) {
  const chooser = new TestChooser(target);
  return saves.map(([edits, failing]) => {
    const project = projectOf(modules, edits);
    const chosen = chooser.choose(project);
    const tests = [{ file: failing ?? 'test/0.test.ts', status: failing ? 'failed' : 'passed' }];
    const findings =
      typeof failing === 'object' ? { cause: 'load', problems: [failing] } : { tests };
    chooser.note(project, asPart(toVerdict(findings as never), chosen, target));
    return chosen.tests.only?.join() ?? 'all';
  });
}

const [ONE, TWO] = [{ 'src/1.ts': '1' }, { 'src/2.ts': '2' }];

it.each([
  [
    'what has changed since the last green',
    [[ONE], [{ ...ONE, ...TWO }]],
    ['test/1.test.ts', 'test/2.test.ts'],
  ],
  [
    'a failing test until it passes',
    [[ONE, 'test/1.test.ts'], [TWO]],
    ['test/1.test.ts', 'test/1.test.ts,test/2.test.ts'],
  ],
  [
    'the same again after a change that touches no test',
    [[ONE], [{ ...ONE, 'src/new.ts': '' }]],
    ['test/1.test.ts', 'test/1.test.ts'],
  ],
  [
    'all after a change to code that no test imports',
    [[{ 'src/main.ts': '' }], [{ 'src/main.ts': '1' }]],
    ['all', 'all'],
  ],
  ['all after a change to the settings', [[{ 'package.json': '{}' }]], ['all']],
])('in a large project, runs all at first, and then %s', (_, saves, chosen) => {
  expect(chosenFor([[{}], ...saves])).toEqual(['all', ...chosen]);
});

it('keeps a test that failed from the start', () => {
  expect(chosenFor([[{}, 'test/7.test.ts'], [ONE]])).toEqual([
    'all',
    'test/1.test.ts,test/7.test.ts',
  ]);
});

it.each([
  ['src/7.ts', 'test/1.test.ts,test/7.test.ts'],
  [null, 'all'],
])('keeps the tests behind an error in %s', (file, chosen) => {
  expect(chosenFor([[{}, { file }], [ONE]])).toEqual(['all', chosen]);
});

it('always runs all of a small project', () => {
  expect(chosenFor([[{}], [ONE]], { modules: 20 })).toEqual(['all', 'all']);
});

it('runs the tests of a target, whatever has changed', () => {
  expect(chosenFor([[{}], [ONE]], { target: 'src/2.ts' })).toEqual([
    'test/2.test.ts',
    'test/2.test.ts',
  ]);
});
