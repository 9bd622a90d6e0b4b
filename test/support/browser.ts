/// <reference lib="dom" />
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { type Browser, chromium, type Page } from 'playwright-core';
import puppeteer, { type Browser as Firefox } from 'puppeteer-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC_APPS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
];
const WINDOWS_APPS = ['Google/Chrome/Application/chrome.exe', 'Chromium/Application/chrome.exe'];
const FIREFOX_COMMANDS = ['firefox-esr', 'firefox', 'firefox.exe'];
const FIREFOX_APP = '/Applications/Firefox.app/Contents/MacOS/firefox';

export function launchBrowser(args: string[] = []): Promise<Browser> {
  return chromium.launch({ executablePath: findChromium(), args: ['--disable-quic', ...args] });
}

/** With Puppeteer's API: Playwright needs commands that Firefox ESR does not have yet. */
export function launchFirefox(): Promise<Firefox> {
  const { FIREFOX, PATH = '' } = process.env;
  const places = FIREFOX
    ? [FIREFOX]
    : [...within(PATH.split(delimiter), FIREFOX_COMMANDS), FIREFOX_APP];
  const executablePath = places.find((it) => existsSync(it));
  if (!executablePath)
    throw new Error('These tests need Firefox. Install it, or set FIREFOX to its path.');
  return puppeteer.launch({ browser: 'firefox', executablePath });
}

export function findChromium(env: NodeJS.ProcessEnv = process.env): string {
  const found = (env.CHROMIUM ? [env.CHROMIUM] : usualPlaces(env)).find((it) => existsSync(it));
  if (found) return found;
  const cause = env.CHROMIUM ? `there is none at ${env.CHROMIUM}` : 'neither was found';
  throw new Error(
    `These tests need Chromium or Chrome, and ${cause}. Install one, or set CHROMIUM to its path.`,
  );
}

/** What axe finds serious or critical on the page as it stands, one line for each element. */
export async function seriousAxeFindings(page: Page): Promise<string[]> {
  // Evaluated, because a strict Content-Security-Policy would refuse a script tag.
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

function usualPlaces(env: NodeJS.ProcessEnv): string[] {
  const onPath = within((env.PATH ?? '').split(delimiter), [...COMMANDS, 'chrome.exe']);
  const programFolders = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
  return [...onPath, ...MAC_APPS, ...within(programFolders, WINDOWS_APPS)];
}

function within(folders: (string | undefined)[], names: string[]): string[] {
  return folders.flatMap((folder) => (folder ? names.map((name) => join(folder, name)) : []));
}
