import { execFileSync } from 'node:child_process';
import crypto from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { assert } from 'chai';
import { launchChromium } from '../../scripts/support/chromium.js';
import { buildExample } from '../../scripts/support/examples.js';
import { bytes } from '../support/samples.js';
import { serveFolder } from '../support/server.js';
import { assertSame } from '../support/streams.js';

const DATA = bytes(2_500_001);
const MARKUP = `<img src=x onerror="throw 1">'s.bin`;
const digestOf = (algorithm, ...input) =>
  crypto
    .createHash(algorithm)
    .update(...input)
    .digest('hex');

describe('examples with a worker', () => {
  let browser, folder, page, complaints;
  before(async () => {
    browser = await launchChromium();
    folder = mkdtempSync(join(tmpdir(), 'playground-'));
  });
  after(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  /** Each test gets the example in a fresh page, which must log no error and ask nothing of any other origin. */
  function useExample(name) {
    let server;
    before(async () => (server = await serveFolder(await buildExample(name))));
    after(() => server.close());
    beforeEach(async () => {
      [page, complaints] = [await browser.newPage(), []];
      page.setDefaultTimeout(30_000);
      page.on('pageerror', (error) => complaints.push(error.stack));
      page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
      page.on(
        'request',
        (request) => new URL(request.url()).origin === server.origin || complaints.push(request.url()),
      );
      await page.goto(server.origin);
    });
    afterEach(async () => {
      await page.close();
      assert.isEmpty(complaints, complaints.join('\n'));
    });
  }

  async function choose(name, data = DATA) {
    writeFileSync(join(folder, name), data);
    await page.setInputFiles('[type=file]', join(folder, name));
  }

  describe('examples/worker', () => {
    useExample('worker');

    it('hashes a file', async () => {
      await choose('plain.bin');
      assert.equal(await page.textContent('output:not(:empty)'), digestOf('sha256', DATA));
      assert.equal(await page.getAttribute('progress', 'value'), '1');
    });
  });

  describe('the playground', () => {
    useExample('playground');
    const pick = (action) => page.click(`label:has([value=${action}])`);
    const outcome = () => page.textContent('#status:is(.good, .bad)');
    const start = () => page.click('#start').then(outcome);
    const runShownCode = async () =>
      execFileSync(process.execPath, ['--input-type=module'], { cwd: folder, input: await page.textContent('#code') })
        .toString()
        .trim();

    async function download() {
      const [file] = await Promise.all([page.waitForEvent('download'), page.click('#download')]);
      return readFileSync(await file.path());
    }

    it('hashes a file whose name is markup, and shows Node code that agrees', async () => {
      await choose(MARKUP);
      await page.selectOption('#hash', 'sha512');
      assert.equal(await start(), 'Hashed with sha512.');
      assert.equal(await page.textContent('#digest'), digestOf('sha512', DATA));
      assert.equal(await runShownCode(), digestOf('sha512', DATA));
      assert.match(await page.textContent('#rate'), /^2\.4 MiB of 2\.4 MiB at .+\/s$/);
      assert.equal(await page.textContent('#file-name'), MARKUP);
      assert.equal(await page.locator('img').count(), 0);
    });

    for (const cipher of ['aes-256-gcm', 'aes-128-cbc']) {
      it(`encrypts and decrypts with ${cipher}, as the Node code that it shows does`, async () => {
        await choose('plain.bin');
        await pick('encrypt');
        await page.selectOption('#cipher', cipher);
        assert.equal(await start(), `Encrypted with ${cipher}.`);
        const encrypted = await download();
        assert.equal(await runShownCode(), await page.inputValue('#tag'));
        assertSame(encrypted, readFileSync(join(folder, 'plain.bin.enc')));

        await choose('again.enc', encrypted);
        await pick('decrypt');
        assert.equal(await start(), `Decrypted with ${cipher}.`);
        assertSame(await download(), DATA);
        await runShownCode();
        assertSame(readFileSync(join(folder, 'again')), DATA);
      });
    }

    it('keeps a given key, never uses a drawn IV twice, and offers nothing for a wrong tag', async () => {
      await choose('plain.bin', 'text');
      await pick('encrypt');
      await page.fill('#key', 'abc');
      assert.equal(await start(), 'The key must be 64 hex digits.');
      await page.fill('#key', 'ab'.repeat(32));
      const ivOfRun = () => start().then(() => page.inputValue('#iv'));
      assert.notEqual(await ivOfRun(), await ivOfRun());
      assert.equal(await page.inputValue('#key'), 'ab'.repeat(32));
      await pick('decrypt');
      assert.include(await start(), 'The tag is missing or wrong');
      assert.isFalse(await page.isVisible('#download'));
    });

    it('takes a dropped file, also an empty one', async () => {
      assert.equal(await start(), 'Choose a file first.');
      await page.evaluate(() => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([], 'empty'));
        document.getElementById('drop').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
      });
      await start();
      assert.equal(await page.textContent('#digest'), digestOf('sha256', ''));
    });

    it('names the cause when the file has gone', async () => {
      await choose('gone.bin');
      rmSync(join(folder, 'gone.bin'));
      assert.match(await start(), /could not be (found|read)/);
    });

    it('is run and cancelled by keyboard', async () => {
      const path = join(folder, 'large.bin');
      writeFileSync(path, '');
      truncateSync(path, 2 ** 32);
      const chooser = page.waitForEvent('filechooser');
      await page.evaluate(() => new Promise(requestAnimationFrame));
      for (const key of ['Tab', 'Space']) await page.keyboard.press(key);
      await (await chooser).setFiles(path);
      for (const key of ['Tab', 'ArrowRight', 'ArrowLeft', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
      await page.waitForSelector('#rate:has-text("of 4.0 GiB")');
      await page.keyboard.press('Enter');
      await page.waitForSelector('#status:text("Cancelled.")');
      assert.equal(await page.evaluate(() => document.activeElement.id), 'start');
    });

    it('shows both digests of a text', async () => {
      for (const [text, verdict] of [
        ['<img src=x>€', 'U+20AC'],
        ['plain', 'The same'],
      ]) {
        await page.fill('#text', text);
        assert.equal(await page.textContent('#as-utf8'), digestOf('sha256', text, 'utf8'));
        assert.equal(await page.textContent('#as-binary'), digestOf('sha256', text, 'binary'));
        assert.include(await page.textContent('#verdict'), verdict);
      }
    });

    it("draws the benchmark, and fits a phone's width", async () => {
      await page.setViewportSize({ width: 320, height: 640 });
      await choose('long'.repeat(40), 'text');
      await pick('encrypt');
      await start();
      await page.click('#measure');
      await page.waitForSelector('#speed-status:has-text("64 KiB")');
      const widths = await page.$$eval('.bar', (bars) => bars.map((bar) => parseFloat(bar.style.width)));
      assert.equal(Math.max(...widths), 100);
      assert.isAbove(Math.min(...widths), 0);
      assert.isAtMost(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    });
  });
});
