// One window of a browser that speaks WebDriver. Its methods have the names of Puppeteer's.
import { eventually } from './commands';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Each command has its own answer.
export type Command = (method: string, path: string, body?: object) => Promise<any>;

export class WebDriverPage {
  private constructor(
    private readonly session: Command,
    private readonly handle: string,
  ) {}

  static async open(session: Command): Promise<WebDriverPage> {
    const { handle } = await session('POST', '/window/new', { type: 'window' });
    return new WebDriverPage(session, handle);
  }

  goto(url: string): Promise<void> {
    return this.send('POST', '/url', { url });
  }

  reload(): Promise<void> {
    return this.send('POST', '/refresh', {});
  }

  /** Gives the value of an expression, or of a function that is called with `args`. */
  evaluate(code: string | CallableFunction, ...args: unknown[]) {
    const script = typeof code === 'string' ? `return ${code}` : `return (${code})(...arguments)`;
    return this.send('POST', '/execute/sync', { script, args });
  }

  async click(selector: string): Promise<void> {
    await this.send('POST', `/element/${await this.find(selector)}/click`, {});
  }

  async type(selector: string, text: string): Promise<void> {
    await this.send('POST', `/element/${await this.find(selector)}/value`, { text });
  }

  /** WebDriver sizes the window, so its toolbar is added. */
  async setViewport({ width, height }: { width: number; height: number }): Promise<void> {
    const toolbar = await this.evaluate('outerHeight - innerHeight');
    await this.send('POST', '/window/rect', { width, height: height + toolbar });
  }

  async screenshot(): Promise<Buffer> {
    return Buffer.from(await this.send('GET', '/screenshot'), 'base64');
  }

  private async find(selector: string): Promise<string> {
    const using = selector.startsWith('//') ? 'xpath' : 'css selector';
    let element = {};
    await eventually(async () => {
      element = await this.send('POST', '/element', { using, value: selector });
    });
    return Object.values<string>(element)[0];
  }

  /** A session acts on one window at a time, so two pages must take turns. */
  private async send(method: string, path: string, body?: object) {
    await this.session('POST', '/window', { handle: this.handle });
    return this.session(method, path, body);
  }
}
