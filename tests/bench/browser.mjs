import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { chromiumLaunchOptions } from '../support/chromium.mjs';

/** Serves the built site on loopback, and hands `measure` a fresh page and the editor's address. */
export async function withEditor(measure) {
  const server = await preview({ logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
  const url = server.resolvedUrls.local[0];
  const browser = await chromium.launch(await chromiumLaunchOptions());
  try {
    const page = await browser.newPage({ baseURL: url, viewport: { width: 1366, height: 768 } });
    return await measure(page, url);
  } finally {
    await browser.close();
    await server.close();
  }
}
