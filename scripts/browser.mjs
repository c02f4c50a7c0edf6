import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** Playwright's launch options: the Chromium in VARIGNON_CHROMIUM, else an installed one, else the one from npm. */
export async function launchOptions() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const installed = process.env.VARIGNON_CHROMIUM || [...onPath, ...USUAL_PLACES].find(existsSync);
  const executablePath = installed ?? (await (await import('@sparticuz/chromium')).default.executablePath());
  return { executablePath, args: ['--disable-gpu', '--disable-quic'] };
}
