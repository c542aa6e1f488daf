// Runs build/browser-suite.js, which `npm test` bundles, in a browser.
import { CHROMIUM_FLAGS, findChromium } from './scripts/support/chromium.js';

export default function configure(config) {
  if (!config.firefox) process.env.CHROME_BIN = findChromium();
  config.set({
    frameworks: ['mocha'],
    plugins: ['karma-mocha', 'karma-chrome-launcher', 'karma-firefox-launcher'],
    files: [...(config.withoutWasm ? ['test/support/without-wasm.js'] : []), 'build/browser-suite.js'],
    browsers: [config.firefox ? 'OfflineFirefox' : 'OfflineChromium'],
    customLaunchers: {
      OfflineChromium: { base: 'ChromeHeadless', flags: CHROMIUM_FLAGS },
      OfflineFirefox: { base: 'FirefoxHeadless', prefs: { 'network.dns.disabled': true } },
    },
    hostname: '127.0.0.1',
    listenAddress: '127.0.0.1',
    client: { mocha: { timeout: 120_000 } },
    reporters: ['dots'],
    logLevel: config.LOG_WARN,
    singleRun: true,
    captureTimeout: 300_000,
    pingTimeout: 300_000,
    browserNoActivityTimeout: 300_000,
  });
}
