// Which tests to run, for one version of a project after another: saves in a watch, or commits.
import { isSameBytes } from '../common/files';
import { isTest } from '../common/paths';
import { testsTouchedBy } from './imports';
import { isLarge, testsOf, withOnly } from './part';
import { allFiles, type Project } from './project';
import { failures, type Verdict } from './verdict';

export class TestChooser {
  /** `green` is the last version whose tests passed, or else the first. `last` is the latest verdict. */
  constructor(
    private readonly target?: string,
    private green?: Project,
    private last?: Verdict,
  ) {}

  /** In a large project: what has changed since the last green can break only the tests that it touches. */
  choose(project: Project): Project {
    if (this.target) return withOnly(project, testsOf(this.target, project));
    if (!isLarge(project)) return project;
    const changed = changedPaths((this.green ??= project), project);
    const touched = testsTouchedBy(changed, allFiles(project));
    if (touched === 'all') return project;
    const again = (touched.length === 0 && this.last?.part?.tests) || failingFiles(this.last);
    const only = [...new Set([...touched, ...again])].filter((path) =>
      project.tests.files.has(path),
    );
    return only.length > 0 ? withOnly(project, only.sort()) : project;
  }

  note(project: Project, verdict: Verdict): void {
    this.last = verdict;
    if (verdict.light === 'green') this.green = project;
  }
}

function changedPaths(old: Project, project: Project): string[] {
  const [before, now] = [allFiles(old), allFiles(project)];
  const differs = (path: string): boolean =>
    !before.has(path) || !now.has(path) || !isSameBytes(before.get(path)!, now.get(path)!);
  return [...new Set([...before.keys(), ...now.keys()])].filter(differs);
}

function failingFiles(verdict?: Verdict): string[] {
  const places = verdict ? [...failures(verdict), ...verdict.problems] : [];
  return places.flatMap(({ file }) => (file && isTest(file) ? file : []));
}
