// A history holds more than code. A phase gets only those other files that its tests need.
import { type Files, filterFiles } from '../common/files';
import { isConfig, isProgram } from '../common/paths';
import { allFiles, filterProject, type Project } from '../runner/project';
import type { KataRunner } from '../kata/kata-runner';

/** Tries the newest green project without each of them. Returns its files that are needed. */
export async function neededFiles(projects: Project[], runner: KataRunner): Promise<Files> {
  const passes = async (project: Project, others: string[]): Promise<boolean> =>
    (await runner.runWithTypes(withOnly(project, others))).light === 'green';
  for (const project of projects.toReversed()) {
    if (await passes(project, [])) break;
    // A kata's runs read no Jest config.
    let needed = [...allFiles(project).keys()].filter((it) => !isProgram(it) && !isConfig(it));
    if (needed.length === 0 || !(await passes(project, needed))) continue;
    for (const path of [...needed]) {
      const fewer = needed.filter((other) => other !== path);
      if (await passes(project, fewer)) needed = fewer;
    }
    return filterFiles(allFiles(project), (path) => needed.includes(path));
  }
  return new Map();
}

/** The project's code, and these other files. */
export function withOnly(project: Project, others: string[]): Project {
  return filterProject(project, (path) => isProgram(path) || others.includes(path));
}
