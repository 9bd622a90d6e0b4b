// Each step's files wait in a template, already highlighted, one element to a line.

export interface StepFile {
  hash: string;
  lines: Element[];
}

export interface ComparedStep {
  title: string;
  /** Its folder's name. The start has none. */
  name?: string;
  files: Map<string, StepFile>;
}

/** A step's number is its place in the list, since the start comes first. */
export function readSteps(): ComparedStep[] {
  return [...document.querySelectorAll('template')].map(({ dataset, content }) => {
    const files = [...content.querySelectorAll<HTMLElement>('[data-path]')];
    return {
      title: dataset.title!,
      name: dataset.name,
      files: new Map(files.map((file) => [file.dataset.path!, readFile(file)])),
    };
  });
}

export function changedPaths(before: ComparedStep, after: ComparedStep): string[] {
  const paths = new Set([...before.files.keys(), ...after.files.keys()]);
  return [...paths]
    .sort()
    .filter((path) => before.files.get(path)?.hash !== after.files.get(path)?.hash);
}

function readFile(file: HTMLElement): StepFile {
  return { hash: file.dataset.hash!, lines: [...file.querySelectorAll('.line')] };
}
