import { assert } from 'chai';
import { launchChromium } from '../../scripts/support/chromium.js';
import { serveFolder } from './server.js';

/**
 * Call it in a `describe`: it keeps one Chromium for that suite. `visit` opens a URL and gives the value of the page's
 * `globalThis.result`, which may be a promise; any error or warning in the page fails the test.
 */
export function useChromium(flags = []) {
  let browser;
  before(async () => (browser = await launchChromium(flags)));
  after(() => browser?.close());

  async function visit(url, read = () => globalThis.result) {
    const page = await browser.newPage();
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.stack));
    page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
    try {
      await page.goto(url, { timeout: 120_000 });
      const result = await page.evaluate(read);
      assert.isEmpty(complaints, complaints.join('\n'));
      return result;
    } finally {
      await page.close();
    }
  }

  async function visitFolder(folder, path = '/', headers = {}) {
    const server = await serveFolder(folder, headers);
    return visit(server.origin + path).finally(server.close);
  }

  return { visit, visitFolder };
}
