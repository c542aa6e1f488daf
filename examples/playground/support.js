// Text reaches the page only through `textContent`, so that no name or input is ever read as markup.

export const byId = (id) => document.getElementById(id);

export const fillSelect = (select, names) => select.append(...names.map((name) => new Option(name)));

/** `tone` is 'good', 'bad' or ''. */
export const say = (element, textContent, tone = '') => Object.assign(element, { textContent, className: tone });

export function formatSize(bytes) {
  const units = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];
  const power = Math.max(0, Math.floor(Math.log2(bytes) / 10));
  const value = bytes / 1024 ** power;
  return `${value.toFixed(power && value < 100 ? 1 : 0)} ${units[power]}`;
}

/** Does one job in a worker of its own, which ends with the job or at an abort. */
export function inWorker(job, onUpdate, signal) {
  const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  return new Promise((resolve, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason));
    worker.onerror = () => reject(new Error('The worker did not start. Is the playground still being served?'));
    worker.onmessage = ({ data }) => {
      if (data.update) onUpdate(data.update);
      else if (data.error) reject(new Error(data.error));
      else resolve(data.result);
    };
    worker.postMessage(job);
  }).finally(() => {
    worker.onmessage = null;
    worker.terminate();
  });
}
