const [input, progress, output] = ['input', 'progress', 'output'].map((name) => document.querySelector(name));
const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });

// A File is a handle: posting it copies none of its bytes.
input.addEventListener('change', () => input.files[0] && worker.postMessage(input.files[0]));

worker.addEventListener('message', ({ data }) => {
  if (data.progress) progress.value = data.progress.total ? data.progress.loaded / data.progress.total : 1;
  output.textContent = data.digest ?? data.error ?? '';
});
