// A learner who makes mistakes, and otherwise does only what the screen says.
import * as v from 'valibot';
import { beginPractice } from '../../src/workspace/begin';
import { Coach } from '../../src/coach/coach';
import { stateSchema } from '../../src/workspace/progress';
import { filterFiles, hashFiles, mergeFiles, textAt, textFiles } from '../../src/common/files';
import { readTestsAndChecks } from '../../src/kata/checks';
import { KataRunner } from '../../src/kata/kata-runner';
import { isScript, isTest, isTestSide } from '../../src/common/paths';
import { candidatesOf, toProject } from '../../src/runner/project';
import { toFiles, toTree } from '../../src/common/tree';
import { MemoryWorkspace } from '../support/memory';
import { IN_SOURCE, IN_TESTS, withoutTestsOfStep } from './mistakes';
import { changedFile, routeInOpen, routeInSteps, withText } from './route';

/** `lesson` takes the smallest step to green. `direct` fakes nothing, and has a module of its own. */
export const DESIGNS = ['lesson', 'direct'];
export const OWN_TEST = 'test/own.test.ts';

const OWN_MODULE = textFiles({
  'src/own.ts': 'export const isMine: boolean = true;\n',
  [OWN_TEST]:
    "import { isMine } from '../src/own';\nit('is mine', () => expect(isMine).toBe(true));\n",
});
const ERRORS = { tests: ['typoInTest', 'missingImport'], source: ['typoInSource'] };
const SKIPS = ['skippedTest', 'allSkipped'];

export class Learner {
  workspace;
  runner;
  coach;
  route;
  /** What the coach last showed, and what it said to the last command. */
  screen;
  outcome;
  /** Which versions of the route the files are, and the mistakes that are in them. */
  draft = { tests: 0, source: 0, mistakes: [] };
  stepsWorkedFor = new Set();
  private written = [];

  constructor(
    readonly kata,
    readonly options,
    testRunner,
  ) {
    const { progress, files } = beginPractice(kata, { open: options.open });
    this.route = options.open ? routeInOpen(kata) : routeInSteps(kata);
    this.workspace = new MemoryWorkspace(progress);
    this.workspace.tree = toTree(files);
    this.runner = new KataRunner(testRunner, kata, 60);
    this.coach = new Coach({ workspace: this.workspace, kata, runner: this.runner });
  }

  get place() {
    return this.route.at(this.screen.step);
  }

  async look() {
    return (this.screen = this.coach.report(await this.coach.check()));
  }

  async restart() {
    const { workspace, kata, runner } = this;
    workspace.state = v.parse(stateSchema, JSON.parse(JSON.stringify(workspace.state)));
    this.coach = new Coach({ workspace, kata, runner });
    await this.look();
  }

  /** Goes back to green, undoes, or goes to a step. */
  async move(command) {
    this.screen = this.coach.report((await command(this.coach)).check);
    const { start } = this.place;
    const hashWithGiven = (files) =>
      hashFiles(mergeFiles(...this.place.given.map((it) => it.files), files));
    const now = hashWithGiven(toFiles(this.workspace.tree));
    // A revert leaves what a step has handed over since.
    const isBack = ({ files }) => hashWithGiven(files) === now;
    this.draft = this.written.findLast(isBack)?.draft ?? {
      tests: start,
      source: start,
      mistakes: [],
    };
  }

  async next() {
    const { step } = this.screen;
    const isRight =
      this.options.open || (await this.passes(readTestsAndChecks(this.kata, this.place.step)));
    this.outcome = await this.coach.next();
    this.screen = this.coach.report(this.outcome.check);
    if (this.outcome.done && isRight) this.stepsWorkedFor.add(step);
  }

  /** Whether the source passes some tests of the kata's, whatever the coach says. */
  async passes(tests) {
    const { source } = (await this.workspace.read()).project;
    return (await this.runner.runCached(tests, source)).light === 'green';
  }

  makeMistake(name) {
    return this.write({ mistakes: [...new Set([...this.draft.mistakes, name])] });
  }

  codeFirst() {
    const { end, lastSource } = this.place;
    return this.write({ source: this.options.open ? lastSource : end });
  }

  twoTestsAtOnce(mistakes = []) {
    const { followingTest = this.draft.tests, end } = this.place;
    const tests = this.options.open ? Math.min(this.draft.tests + 2, end) : followingTest;
    return this.write({ tests, mistakes: [...this.draft.mistakes, ...mistakes] });
  }

  /** A mistake is mended only when the screen points at it, or asks for its file to be written. */
  async obey() {
    const { action, due, task, files, advice } = this.screen;
    const phase = this.place.phaseWith(task);
    const { mistakes } = this.draft;
    const { end } = this.place;
    const but = (...names) => mistakes.filter((it) => !names.includes(it));
    const isAboutTests = files.some(isTestSide);
    const before = hashFiles(toFiles(this.workspace.tree));

    if (action === 'move-on') return this.next();
    if (action === 'go-back') return this.move((coach) => coach.revert());
    if (due === 'Take the mark off') return this.write({ tests: this.draft.source });
    if (action === 'mend-test' && isAboutTests)
      return this.write({ mistakes: but('wrongExpectation') });
    if (action === 'mend-error') return this.mendError(isAboutTests);
    if (action === 'make-pass') return this.makePass(phase, but('brokenRefactoring'));
    if (action === 'write-test') {
      const isAboutSkip = /skip/.test([task, ...advice.map(({ message }) => message)].join());
      await this.writeTest(phase, but('deletedTest', 'laterTest', ...(isAboutSkip ? SKIPS : [])));
    }
    if (action === 'refactor')
      await this.write({ tests: phase ?? end, source: phase ?? end, mistakes: [] });
    const hasItAlready = before === hashFiles(toFiles(this.workspace.tree));
    if (hasItAlready && due.endsWith('then move on')) await this.next();
  }

  private mendError(isInTests) {
    const { tests, source, mistakes: all } = this.draft;
    const mistakes = all.filter((it) => !ERRORS[isInTests ? 'tests' : 'source'].includes(it));
    if (mistakes.length < all.length) return this.write({ mistakes });
    // Some other change to that side does not compile, or left a file with no test. So it is written anew.
    return this.write({
      tests: Math.max(tests, Math.min(source, this.place.end)),
      mistakes: all.filter((it) => it in IN_SOURCE === isInTests),
    });
  }

  private async makePass(phase, mistakes) {
    const { tests, source } = this.draft;
    const { end, lastSource } = this.place;
    const followsLesson = this.options.design === 'lesson';
    if (followsLesson && phase > Math.max(tests, source))
      return this.write({ tests: phase, source: phase, mistakes });
    const direct = this.options.open ? lastSource : Math.max(end, tests);
    for (let index = followsLesson ? source : direct; index <= lastSource; index++) {
      const files = this.filesOf({ tests, source: index, mistakes });
      const { light } = await this.runner.runWithTypes(toProject('.', candidatesOf(files), []));
      if (light === 'green') return this.write({ source: index, mistakes });
    }
    // No source will do by itself. The lesson may change the tests too, as by adding an import.
    return this.write({ tests: Math.max(tests, end), source: direct, mistakes });
  }

  private writeTest(phase, mistakes) {
    const { tests } = this.draft;
    const { end } = this.place;
    if (mistakes.length < this.draft.mistakes.length) return this.write({ mistakes });
    if (this.options.open) return this.write({ tests: Math.min(tests + 1, end) });
    // With no phase, an example is asked for, or the step's other tests are.
    return this.write({ tests: phase > tests ? phase : Math.max(tests, end) });
  }

  private async write(changes) {
    this.draft = { ...this.draft, ...changes };
    const files = this.filesOf(this.draft);
    this.written.push({ files, draft: this.draft });
    this.workspace.tree = toTree(files);
    await this.look();
  }

  private filesOf({ tests: testsAt, source: sourceAt, mistakes }) {
    const { route, place } = this;
    let [tests, source] = [route.tests[testsAt], route.sources[sourceAt]];
    const testFile = changedFile(route.tests, testsAt, isTest);
    for (const name of mistakes) {
      if (name in IN_TESTS) tests = withText(tests, testFile, IN_TESTS[name]);
      if (name in IN_SOURCE)
        source = withText(source, changedFile(route.sources, sourceAt, isScript), IN_SOURCE[name]);
      if (name === 'laterTest' && testsAt === place.followingTest) {
        const [before, now] = [place.start, place.end].map((it) =>
          textAt(route.tests[it], testFile),
        );
        tests = withText(tests, testFile, (text) => withoutTestsOfStep(text, before, now));
      }
    }
    // What a step has handed over stays until the learner writes a later version of that side.
    const given = place.given.map(({ start, files }) =>
      filterFiles(files, (path) => (isTestSide(path) ? testsAt : sourceAt) <= start),
    );
    const own = this.options.design === 'direct' && source.size > 0 ? [OWN_MODULE] : [];
    return mergeFiles(...given, tests, source, ...own);
  }
}
