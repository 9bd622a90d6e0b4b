// One coach, true lights: what the terminal says of some files, the page says too.
import { isBuiltin } from 'node:module';
import { textFiles } from '../../../src/common/files';
import { readTestsAndChecks } from '../../../src/kata/checks';
import { readBug, readPhase, readStep } from '../../../src/kata/contents';
import { allFiles, candidatesOf, toProject } from '../../../src/runner/project';
import { importedModules, syntaxAt } from '../../../src/runner/syntax';
import { findKata, listKatas } from '../../../src/kata/node/catalogue';
import { AWKWARD } from '../../runner/node/awkward';
import { kataJson } from '../../support/commands';
import { folder } from '../../support/folders';
import { pageRunner } from '../../support/page-runner';
import { runner } from '../../support/runner';

const page = pageRunner();

function needsNode(project) {
  const files = allFiles(project);
  return [...files.keys()]
    .flatMap((path) => importedModules(syntaxAt(files, path)))
    .some(isBuiltin);
}

/** The two compilers word some errors in their own ways, and only the page gives a log its line. */
function toCompare({ problems, ...verdict }) {
  return {
    ...verdict,
    logs: undefined,
    problems: problems.map((it) => (it.code ? { ...it, message: '' } : it)),
  };
}

async function expectParity(project, options = {}) {
  const all = { seconds: 30, ...options };
  const [here, there] = await Promise.all([runner.run(project, all), page.run(project, all)]);
  expect(toCompare(there)).toEqual(toCompare(here));
}

function runsOf(kata) {
  return kata.steps.flatMap((step) => {
    const tests = readTestsAndChecks(kata, step);
    const typed = (name, project) => ({ name: `${step.name}/${name}`, project, types: true });
    return [
      ...step.phases.map((phase) => typed(phase.name, readPhase(phase))),
      typed('checks', { tests, source: readStep(step).source }),
      ...step.bugs.map((bug) => ({
        ...typed(bug.name, { tests, source: readBug(step, bug) }),
        types: false,
      })),
    ];
  });
}

const katas = listKatas()
  .map(({ dir }) => findKata(dir))
  .map((kata) => ({ name: kata.name, entries: kata.entries, runs: runsOf(kata) }))
  .filter(({ runs }) => runs.length > 0 && !runs.some(({ project }) => needsNode(project)));

it('finds the katas that need no module of Node', () => {
  const names = katas.map(({ name }) => name);
  expect(names).toContain('fizzbuzz');
  expect(names).not.toContain('cat');
});

describe.each(katas)('$name', ({ runs, entries }) => {
  it.each(runs)('gives one verdict for $name', ({ project, types }) =>
    expectParity(project, { types, entries }),
  );
});

const projectOf = (texts) => toProject('.', candidatesOf(textFiles(texts)), []);
const asText = ([path, content]) => [
  path,
  typeof content === 'string' ? content : JSON.stringify(content),
];
const awkward = AWKWARD.map(({ name, files }) => ({
  name,
  project: projectOf(Object.fromEntries(Object.entries(files).map(asText))),
}))
  // The page has the settings of a workspace, and words for what it cannot run.
  .filter(({ project }) => !project.tests.files.has('tsconfig.json'))
  .filter(({ name, project }) => !needsNode(project) && !name.includes('environment'));

it.each(awkward)('gives one verdict for $name', ({ project }) => expectParity(project));

it('finds the same mutants, and the same of them survive', async () => {
  const texts = {
    'src/sum.ts':
      'type One = 1;\nexport function sum(to: number) {\n  let all = 0;\n  for (let n = 1; n <= to; n++) all += n;\n  return all;\n}',
    'src/word.js': "exports.isWord = (text) => /^\\w+$/.test(text) || text === 'é';",
    'a.test.ts': "import { sum } from './src/sum';\nit('adds', () => expect(sum(3)).toBe(6));",
  };
  const project = projectOf(texts);
  const here = kataJson(['mutate', folder(texts)]);
  const there = await page.mutants(project, await page.run(project, { seconds: 30 }));
  expect(Math.min(here.caught.length, here.survived.length)).toBeGreaterThan(5);
  expect(there).toMatchObject({ killed: here.caught, survived: here.survived });
});
