// As much of Vitest's API as we use. The workbook does not install it, and some names differ by version.

export interface VitestPackage {
  createVitest(mode: 'test', options: object): Promise<Vitest>;
  parseCLI(words: string[]): { filter: string[]; options: object };
}

interface Config {
  setupFiles: string[];
  includeTaskLocation: boolean;
  snapshotOptions: { updateSnapshot: 'all' | 'new' | 'none' };
  isolate: boolean;
  poolOptions?: object;
  dangerouslyIgnoreUnhandledErrors: boolean;
}

export interface Vitest {
  config: Config;
  projects: { config: Config }[];
  state: { getFiles(paths: string[]): Task[]; getUnhandledErrors(): TestError[] };
  snapshot: { summary: { added: number; updated: number } };
  // From version 3.
  invalidateFile?(file: string): void;
  globTestSpecifications?(filters: string[]): Promise<Specification[]>;
  runTestSpecifications?(specifications: Specification[], isAll: boolean): Promise<unknown>;
  // The same three in version 2.
  updateLastChanged?(file: string): void;
  globTestSpecs?(filters: string[]): Promise<Specification[]>;
  runFiles(specifications: Specification[], isAll: boolean): Promise<unknown>;
}

export interface Specification {
  moduleId: string;
}

/** A file, a `describe` block or a test. */
export interface Task {
  name: string;
  mode: string;
  fails?: boolean;
  filepath?: string;
  tasks?: Task[];
  location?: { line: number };
  meta: { assertions?: number };
  result?: { state: string; errors?: TestError[] };
}

export interface TestError {
  name?: string;
  message?: string;
  stack?: string;
  expected?: unknown;
  actual?: unknown;
  diff?: string;
}
