// The files of a kata that `kata tag --into` keeps beside the code: all but the phases and lessons.
import { type Files, filterFiles } from '../common/files';
import { overlay, type Side, candidatesOf, toProject } from '../runner/project';
import { parseStored } from '../common/stored';
import { twoDigits } from '../common/text';
import { layOutChecks, SHARED_CHECKS } from '../kata/checks';
import { stepSchema, type StepSettings } from '../kata/schema';
import { type DraftStep, endOf, type Origin } from './draft';

export const STORE = '.kata-files';

export interface StoredStep {
  /** The folder's name, such as 07-three-is-fizz. */
  name: string;
  files: Files;
  settings: StepSettings;
}

export function storedStep(store: Files, origin?: Origin): StoredStep | undefined {
  const name =
    origin && storedNames(store).find((it) => it.startsWith(`${twoDigits(origin.number)}-`));
  if (!name) return undefined;
  const files = filesIn(store, `steps/${name}`);
  const label = `${STORE}/steps/${name}/step.json`;
  return { name, files, settings: parseStored(files.get('step.json')!, label, stepSchema) };
}

export function storedNames(store: Files): string[] {
  return [...store.keys()].flatMap(
    (path) => /^steps\/(\d[^/]*)\/step\.json$/.exec(path)?.[1] ?? [],
  );
}

export function filesIn(files: Files, folder: string): Files {
  const inside = filterFiles(files, (path) => path.startsWith(`${folder}/`));
  return new Map([...inside].map(([path, bytes]) => [path.slice(folder.length + 1), bytes]));
}

export function testsAndChecks(step: DraftStep, store: Files, stored?: StoredStep): Side {
  const { tests, source } = endOf(step).project;
  const own = filesIn(stored?.files ?? new Map(), 'checks');
  return overlay(tests, layOutChecks(own, filesIn(store, SHARED_CHECKS), source));
}

/** The step's source with each of its stored bugs. */
export function storedBugs(step: DraftStep, stored?: StoredStep): Side[] {
  const bugs = filesIn(stored?.files ?? new Map(), 'bugs');
  const names = new Set([...bugs.keys()].flatMap((path) => /^[^/]+(?=\/)/.exec(path) ?? []));
  return [...names].map((name) => {
    const { source } = toProject(name, candidatesOf(filesIn(bugs, name)), []);
    return overlay(endOf(step).project.source, source.files);
  });
}
