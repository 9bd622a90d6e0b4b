import { textAt } from '../../../common/files';
import { isScript } from '../../../common/paths';
import { testsTouching } from '../../part';
import { allFiles, type Project } from '../../project';
import { isUnreadable, syntaxAt, syntaxErrorLine } from '../../syntax';
import type { Problem } from '../../verdict';

/** Node names no place for a syntax error in an ES module, so the runner blames the test file. */
export function withPlace(problem: Problem, project: Project): Problem {
  const { file: test, line, message } = problem;
  if (!test || line !== null || !message.startsWith('SyntaxError')) return problem;
  const files = allFiles(project);
  const file = [...files.keys()].find(
    (path) =>
      isScript(path) &&
      isUnreadable(syntaxAt(files, path)) &&
      testsTouching([path], project).includes(test),
  );
  return file ? { ...problem, file, line: syntaxErrorLine(textAt(files, file)) ?? null } : problem;
}
