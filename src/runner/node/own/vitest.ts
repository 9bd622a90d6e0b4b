// Runs a project's own Vitest, 2 to 5. Its server stays up, so a file is transformed only when it changes.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { withSlashes } from '../../../node/disk';
import type { OwnRequest } from './protocol';
import type { Results } from './results';
import type { Specification, Task, TestError, Vitest, VitestPackage } from './vitest-types';

/** Vitest reports no count of assertions, so each test leaves its own. */
const SET_UP = `import { afterEach, expect } from 'vitest';
afterEach(({ task, expect: own }) => {
  task.meta.assertions = Math.max(...[expect, own].map((it) => it.getState().assertionCalls));
});`;

interface Started {
  vitest: Vitest;
  specifications: Specification[];
}

let started: Promise<Started> | undefined;
let current: Results;

export async function runVitest(
  request: OwnRequest,
  results: Results,
): Promise<{ needsRestart: boolean }> {
  const { dir, changed, only, updatesSnapshots } = request;
  const at = (path: string): string => withSlashes(join(dir, path));
  current = results;
  const { vitest, specifications } = await (started ??= start(request));
  results.noteProgress();
  for (const path of changed)
    (vitest.invalidateFile ?? vitest.updateLastChanged)!.call(vitest, at(path));
  const wanted = only && new Set(only.map(at));
  const chosen = specifications.filter(({ moduleId }) => wanted?.has(moduleId) ?? true);
  if (chosen.length === 0) return { needsRestart: false };

  for (const { config } of [vitest, ...vitest.projects])
    config.snapshotOptions.updateSnapshot = updatesSnapshots ? 'all' : 'new';
  await (vitest.runTestSpecifications ?? vitest.runFiles).call(vitest, chosen, !only);

  for (const file of vitest.state.getFiles([...new Set(chosen.map(({ moduleId }) => moduleId))]))
    addSuite(file, [], file.filepath!, results);
  if (!vitest.config.dangerouslyIgnoreUnhandledErrors)
    for (const error of vitest.state.getUnhandledErrors())
      results.addError({
        stack: `Nothing caught this, perhaps for want of an await. ${withValues(error)}`,
      });
  const { added, updated } = vitest.snapshot.summary;
  results.snapshotsWritten = added + updated;
  // Workers that are used again remember the files that they have loaded.
  const sharesWorkers = ({ config }: Pick<Vitest, 'config'>): boolean =>
    JSON.stringify([{ isolate: config.isolate }, config.poolOptions]).includes('"isolate":false');
  return { needsRestart: vitest.projects.some(sharesWorkers) };
}

async function start({ dir, runner }: OwnRequest): Promise<Started> {
  Object.assign(process.env, { TEST: 'true', VITEST: 'true' });
  const file = createRequire(join(dir, 'package.json')).resolve('vitest/node');
  const { createVitest, parseCLI } = (await import(pathToFileURL(file).href)) as VitestPackage;
  const { filter, options } = parseCLI(['vitest', ...runner.words]);
  const reporter = {
    onTaskUpdate: () => current.noteProgress(),
    onUserConsoleLog: ({ content }: { content: string }) => current.addOutput(content),
  };
  const turnedOff = {
    watch: false,
    ui: false,
    api: false,
    bail: 0,
    coverage: { enabled: false },
    changed: false,
  };
  const vitest = await createVitest('test', {
    ...options,
    ...turnedOff,
    run: true,
    includeTaskLocation: true,
    reporters: [reporter],
    reporter: undefined,
  });
  const setUp = join(dir, '.kata-set-up.mjs');
  writeFileSync(setUp, SET_UP);
  for (const { config } of vitest.projects) {
    config.setupFiles.push(setUp);
    config.includeTaskLocation = true;
  }
  const specifications = await (vitest.globTestSpecifications ?? vitest.globTestSpecs)!.call(
    vitest,
    filter,
  );
  return { vitest, specifications };
}

function addSuite(
  { result, tasks = [] }: Task,
  titles: string[],
  file: string,
  results: Results,
): void {
  for (const error of result?.errors ?? []) results.addError({ stack: withValues(error) }, file);
  for (const task of tasks) {
    const { name, mode, meta, location } = task;
    if (task.tasks) {
      addSuite(task, [...titles, name], file, results);
      continue;
    }
    const { state, errors = [] } = task.result ?? {};
    const status = state === 'pass' ? 'passed' : state === 'fail' ? 'failed' : 'skipped';
    results.addTest(file, {
      name: [...titles, name].join(' '),
      title: name,
      status,
      ...(mode === 'todo' && { todo: true }),
      isMarked: task.fails,
      line: location?.line,
      report: status === 'failed' ? errors.map(withValues)[0] : undefined,
      assertions: meta.assertions ?? 0,
    });
  }
}

/** With the two values on lines of their own, as Jest has them, or else their diff. */
function withValues({
  name = 'Error',
  message = '',
  stack = '',
  expected,
  actual,
  diff,
}: TestError): string {
  const isShort = diff && ![expected, actual].some((it) => String(it).includes('\n'));
  const values = isShort ? `Expected: ${String(expected)}\nReceived: ${String(actual)}` : diff;
  const frames = stack.split('\n').filter((line) => /^\s+at /.test(line));
  return [`${name}: ${message}`, ...(values ? ['', values] : []), ...frames].join('\n');
}
