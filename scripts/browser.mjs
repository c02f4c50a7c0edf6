import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

// The headless shell opens a page in half the time that the whole browser takes.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const FIREFOX_PLACES = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

const onPath = (names) =>
  names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));

/** The Firefox in VARIGNON_FIREFOX, else an installed one, if there is any. */
export const installedFirefox = () =>
  process.env.VARIGNON_FIREFOX || [...onPath(['firefox', 'firefox-esr']), ...FIREFOX_PLACES].find(existsSync);

/** Playwright's launch options: the Chromium in VARIGNON_CHROMIUM, else an installed one, else the one from npm. */
export async function launchOptions() {
  const installed = process.env.VARIGNON_CHROMIUM || [...onPath(NAMES), ...USUAL_PLACES].find(existsSync);
  const executablePath = installed ?? (await (await import('@sparticuz/chromium')).default.executablePath());
  return { executablePath, args: ['--disable-gpu', '--disable-quic'] };
}
