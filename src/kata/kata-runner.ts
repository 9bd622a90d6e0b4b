import type { RunOptions, TestRunner } from '../runner/test-runner';
import { withOuterApart } from '../runner/outer';
import { hashRun, type Project, type Side } from '../runner/project';
import { type Verdict, wasCutShort } from '../runner/verdict';
import type { Kata } from './kata';

const REMEMBERED_VERDICTS = 200;

/** The runner, with a kata's settings and a memory for the runs that compare. */
export class KataRunner {
  readonly options: Pick<RunOptions, 'seconds' | 'entries'>;
  private readonly packages: string[];
  private readonly remembered = new Map<string, Verdict>();

  constructor(
    private readonly runner: TestRunner,
    kata?: Kata,
    seconds: number | undefined = kata?.timeout,
  ) {
    this.options = { seconds, entries: kata?.entries ?? [] };
    this.packages = kata?.packages ?? [];
  }

  /** The kata's own packages come first, since a workspace may reach other versions of them. */
  withPackages({ tests, source }: Project): Project {
    return { tests: { ...tests, packages: [...this.packages, ...tests.packages] }, source };
  }

  /** A light to show. Types count, and the run is always a new one. */
  runWithTypes(project: Project, signal?: AbortSignal): Promise<Verdict> {
    return this.runner.run(this.withPackages(project), { ...this.options, signal });
  }

  /** The same for the coach, to whom an outer test that passes is good news. */
  async runWithOuterApart(project: Project, signal?: AbortSignal): Promise<Verdict> {
    return withOuterApart(await this.runWithTypes(project, signal));
  }

  /** The new text of each file that holds a new or changed snapshot. It changes no file. */
  async writeSnapshots(project: Project): Promise<Record<string, string>> {
    const { light, written = {} } = await this.runner.run(this.withPackages(project), {
      ...this.options,
      approve: true,
    });
    return light === 'amber' ? {} : written;
  }

  /**
   * Tests on someone else's source. Types are ignored, outer tests are set apart, and verdicts are
   * remembered by content.
   */
  async runCached(tests: Side, source: Side, signal?: AbortSignal): Promise<Verdict> {
    const project = { tests, source };
    const key = hashRun(project);
    const options = { ...this.options, types: false, signal };
    const verdict =
      this.remembered.get(key) ??
      withOuterApart(await this.runner.run(this.withPackages(project), options));
    if (wasCutShort(verdict)) return verdict;
    // Setting it anew moves it to the end, so the first key is the one unused for longest.
    this.remembered.delete(key);
    this.remembered.set(key, verdict);
    const [oldest = ''] = this.remembered.keys();
    if (this.remembered.size > REMEMBERED_VERDICTS) this.remembered.delete(oldest);
    return verdict;
  }

  /** Drops the memory, for when something other than the files may have changed. */
  forget(): void {
    this.remembered.clear();
  }
}
