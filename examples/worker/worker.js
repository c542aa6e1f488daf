import { hashStream } from 'crypto-anywhere/streams';

let controller;

// A signal cannot be posted, so it is made here. A new file aborts the one before it.
addEventListener('message', async ({ data: file }) => {
  controller?.abort();
  const { signal } = (controller = new AbortController());
  try {
    const digest = await hashStream('sha256', file, { signal, onProgress: (progress) => postMessage({ progress }) });
    postMessage({ digest: digest.toString('hex') });
  } catch (error) {
    if (!signal.aborted) postMessage({ error: error.message });
  }
});
