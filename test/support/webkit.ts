// WebKitGTK, which has Safari's engine, on a display of its own. Playwright and Puppeteer cannot
// drive a system's WebKit, so this speaks WebDriver: https://www.w3.org/TR/webdriver2/
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { eventually } from './commands';
import { folder } from './folders';
import { type Command, WebDriverPage } from './webdriver-page';

/** WebKitGTK's driver exists for Linux alone. Elsewhere these tests are counted as skipped. */
export const describeWebKit = process.platform === 'linux' ? describe : describe.skip;

const CAPABILITIES = { unhandledPromptBehavior: 'accept', timeouts: { script: null } };

export async function launchWebKit() {
  const programs: ChildProcess[] = [];
  const stopPrograms = async () => {
    for (const program of programs.reverse()) if (program.kill()) await once(program, 'exit');
  };
  try {
    const driver = await startDriver(await startDisplay(programs), programs);
    const { sessionId } = await driver('POST', '/session', {
      capabilities: { alwaysMatch: CAPABILITIES },
    });
    const session: Command = (method, path, body) =>
      driver(method, `/session/${sessionId}${path}`, body);
    return {
      newPage: () => WebDriverPage.open(session),
      close: () => session('DELETE', '').finally(stopPrograms),
    };
  } catch (error) {
    await stopPrograms();
    throw error;
  }
}

/** Xvfb picks a free display, and prints its number once it is ready. */
async function startDisplay(programs: ChildProcess[]): Promise<string> {
  const xvfb = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1600x1200x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  programs.push(await started(xvfb));
  const [number] = await once(xvfb.stdout, 'data');
  return `:${String(number).trim()}`;
}

async function startDriver(display: string, programs: ChildProcess[]): Promise<Command> {
  const port = await freePort();
  const home = folder();
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    DISPLAY: display,
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  };
  const args = ['--host=127.0.0.1', `--port=${port}`];
  programs.push(await started(spawn('WebKitWebDriver', args, { env, stdio: 'ignore' })));

  const driver: Command = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${method} ${path}: ${value.error}. ${value.message}`);
    return value;
  };
  await eventually(() => driver('GET', '/status'));
  return driver;
}

async function started(program: ChildProcess): Promise<ChildProcess> {
  try {
    await once(program, 'spawn');
    return program;
  } catch {
    throw new Error(
      `These tests need ${program.spawnfile}. Install the packages webkit2gtk-driver and xvfb.`,
    );
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
