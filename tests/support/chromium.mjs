import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];
const args = ['--disable-gpu', '--disable-quic'];

function findOnPath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The packaged browser, with its own copies of the libraries that a bare machine lacks. */
async function packagedChromium() {
  if (process.platform !== 'linux') {
    throw new Error('No Chromium on PATH: set CHROMIUM_PATH to a Chrome or Chromium program.');
  }
  const { default: chromium } = await import('@sparticuz/chromium');
  const entry = import.meta.resolve('@sparticuz/chromium');
  // The package unpacks these libraries by itself only on AWS.
  const { inflate } = await import(new URL('lambdafs.js', entry).href);
  const executablePath = await chromium.executablePath();
  const libraries = await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry)));
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: join(libraries, 'lib'),
    FONTCONFIG_PATH: join(dirname(executablePath), 'fonts'),
  };
  return { executablePath, args, env };
}

/** Chromium as named by CHROMIUM_PATH, else from PATH, else the packaged one. */
export async function chromiumLaunchOptions() {
  const executablePath = process.env.CHROMIUM_PATH || findOnPath();
  return executablePath ? { executablePath, args } : packagedChromium();
}
