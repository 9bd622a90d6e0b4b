// The page's runner in a real browser, on a bare page that has the book's policy.
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { launchBrowser } from './browser';
import { folder, root } from './folders';

const POLICY = "default-src 'none'; script-src 'self' 'unsafe-eval' data:; worker-src blob:";

const SCRIPT = `
  import { mutantFinder } from './src/runner/browser/find-mutants';
  import { Language } from './src/runner/browser/language';
  import { PageRunner } from './src/runner/browser/runner';

  const toSide = (side) => ({
    ...side,
    files: new Map(side.files.map(([path, text]) => [path, Uint8Array.from(text, (it) => it.charCodeAt())])),
  });
  const toProject = ({ tests, source }) => ({ tests: toSide(tests), source: toSide(source) });
  const language = new Language();
  const runner = new PageRunner(language);
  const findMutants = mutantFinder(runner, {});
  const calls = {
    warmUp: () => void runner.warmUp(),
    run(project, { abortAfter, reason, ...options }) {
      const newer = new AbortController();
      if (abortAfter === 0) newer.abort(reason);
      if (abortAfter > 0) setTimeout(() => newer.abort(reason), abortAfter);
      return runner.run(toProject(project), { ...options, signal: newer.signal });
    },
    mutants: (project, green) => findMutants(toProject(project), green, {}),
    trace: (project, request) => runner.trace(toProject(project), request, { seconds: 30 }),
    ask: (...given) => language.ask(...given),
  };
  window.call = async (json) => {
    const [name, ...given] = JSON.parse(json);
    try {
      return JSON.stringify({ value: await calls[name](...given) });
    } catch (error) {
      return JSON.stringify({ error: error.message ? { message: error.message, next: error.next } : error });
    }
  };`;

/** A folder with that page, whose scripts lie elsewhere, as in the book. */
export function runnerSite() {
  const { outputFiles } = buildSync({
    stdin: { contents: SCRIPT, resolveDir: root },
    bundle: true,
    write: false,
  });
  const dir = folder({
    'kata/index.html': `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script src="../the scripts/page.js"></script>`,
    'the scripts/page.js': outputFiles[0].text,
  });
  const built = join(root, 'dist', 'browser');
  for (const name of readdirSync(built).filter((it) => it.startsWith('worker-')))
    cpSync(join(built, name), join(dir, 'the scripts', name));
  return { dir, address: pathToFileURL(join(dir, 'kata', 'index.html')).href };
}

/** What an open page of that site can do, with `run` as any runner has it. */
export function remoteRunner(getPage) {
  const call = async (...given) => {
    const answer = await getPage().evaluate(
      (json) => Reflect.get(window, 'call')(json),
      JSON.stringify(given),
    );
    const { value, error } = JSON.parse(answer);
    return error ? Promise.reject(error) : value;
  };
  const pack = (side) => ({
    ...side,
    files: [...side.files].map(([path, bytes]) => [path, Buffer.from(bytes).toString('latin1')]),
  });
  const packed = ({ tests, source }) => ({ tests: pack(tests), source: pack(source) });
  return {
    page: getPage,
    call,
    run: (project, { signal = undefined, ...options } = {}) =>
      call('run', packed(project), {
        ...options,
        ...(signal?.aborted && { abortAfter: 0, reason: signal.reason }),
      }),
    trace: (project, request) => call('trace', packed(project), request),
    mutants: (project, green) => call('mutants', packed(project), green),
  };
}

/** One browser and one page, opened from disk, for all the tests of a block. */
export function pageRunner(launch: () => Promise<unknown> = launchBrowser) {
  let browser, page;
  beforeAll(async () => {
    browser = await launch();
    page = await browser.newPage();
    await page.goto(runnerSite().address);
  });
  afterAll(() => browser?.close());
  return remoteRunner(() => page);
}
