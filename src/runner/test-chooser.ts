// Which tests to run, for one version of a project after another: saves in a watch, or commits.
import { differingFiles } from '../common/files';
import { isCode } from '../common/paths';
import { testsTouchedBy } from './imports';
import { isLarge, testsOf, withOnly } from './part';
import { allFiles, type Project } from './project';
import { failures, type Verdict } from './verdict';

export class TestChooser {
  /** `green` is the last version whose tests passed, or else the first. `last` is the latest verdict. */
  constructor(
    private readonly part?: string,
    private green?: Project,
    private last?: Verdict,
  ) {}

  choose(project: Project): Project {
    if (this.part) return withOnly(project, testsOf(this.part, project));
    if (!isLarge(project)) return project;
    this.green ??= project;
    const chosen = this.last ? testsAtRisk(project, this.green, this.last) : 'all';
    const only = chosen === 'all' ? [] : chosen.filter((path) => project.tests.files.has(path));
    return only.length > 0 ? withOnly(project, only) : project;
  }

  note(project: Project, verdict: Verdict): void {
    this.last = verdict;
    if (verdict.light === 'green') this.green = project;
  }
}

/** A test can fail only if it failed last time, or if something that it reaches has changed since the last green. */
function testsAtRisk(project: Project, green: Project, last: Verdict): string[] | 'all' {
  const [files, greenFiles] = [allFiles(project), allFiles(green)];
  const lastRun = last.part?.tests ?? 'all';
  const changed = differingFiles(greenFiles, files);
  const touched = testsTouchedBy(changed, files);
  // A test may reach a file in a way that its imports do not show.
  const isUnexplained =
    touched.length === 0 && changed.some((path) => isCode(path) && greenFiles.has(path));
  if (touched === 'all' || isUnexplained) return 'all';

  // An error such as a timeout does not say whose it is.
  const behindErrors = last.problems.map(({ file }) => {
    const tests = file ? testsTouchedBy([file], files) : [];
    return tests.length > 0 ? tests : lastRun;
  });
  const lists = [touched, failures(last).map(({ file }) => file), ...behindErrors];
  if (lists.includes('all')) return 'all';
  const all = [...new Set(lists.flat())].sort();
  return all.length > 0 ? all : lastRun;
}
