import { CIPHERS, HASHES } from './algorithms.js';
import { nodeCode, outputName } from './node-code.js';
import { draw, drawForEncryption, findMistake, readSecrets, showSecrets } from './secrets.js';
import { byId, fillSelect, formatSize, inWorker, say } from './support.js';

const WORDS = {
  hash: { button: 'Hash', working: 'Hashing…', done: 'Hashed' },
  encrypt: { button: 'Encrypt', working: 'Encrypting…', done: 'Encrypted' },
  decrypt: { button: 'Decrypt', working: 'Decrypting…', done: 'Decrypted' },
};

let file;
/** Set while a job runs. */
let controller;

function readJob() {
  const action = new FormData(byId('file-form')).get('action');
  if (action === 'hash') return { action, file, algorithm: byId('hash').value };
  const algorithm = byId('cipher').value;
  return { action, file, algorithm, ...readSecrets(action, algorithm) };
}

/** Shows the settings, and takes away any result, which belongs to earlier ones. */
function refresh() {
  const job = readJob();
  byId('hash').hidden = job.action !== 'hash';
  byId('cipher').hidden = job.action === 'hash';
  byId('generate').hidden = job.action !== 'encrypt';
  byId('start').textContent = WORDS[job.action].button;
  byId('code').textContent = nodeCode(job);
  showSecrets(job);

  URL.revokeObjectURL(byId('download').href);
  byId('download').hidden = byId('digest').hidden = true;
  byId('progress').value = 0;
  byId('rate').textContent = '';
  say(byId('status'), '');
  document.querySelector('[aria-invalid]')?.removeAttribute('aria-invalid');
  return job;
}

function choose(chosen) {
  if (!chosen || controller) return;
  file = chosen;
  byId('file-name').textContent = file.name;
  byId('file-size').textContent = formatSize(file.size);
  refresh();
}

function refuse({ field, message }) {
  say(byId('status'), message, 'bad');
  field.setAttribute('aria-invalid', 'true');
  field.focus();
}

/** The focus moves between Start and Cancel, as a disabled button would lose it. */
function setRunning(running) {
  const hadFocus = byId('file-form').contains(document.activeElement);
  for (const id of ['settings', 'start', 'generate']) byId(id).disabled = running;
  byId('cancel').disabled = !running;
  if (hadFocus) byId(running ? 'cancel' : 'start').focus({ preventScroll: true });
}

function showProgress({ loaded, total, seconds }) {
  byId('progress').value = total ? loaded / total : 1;
  const rate = seconds ? ` at ${formatSize(loaded / seconds)}/s` : '';
  byId('rate').textContent = `${formatSize(loaded)} of ${formatSize(total)}${rate}`;
}

function showResult({ action, algorithm }, { digest, blob, tag }) {
  say(byId('status'), `${WORDS[action].done} with ${algorithm}.`, 'good');
  if (tag) byId('tag').value = tag;
  if (digest) Object.assign(byId('digest'), { textContent: digest, hidden: false });
  if (!blob) return;
  const name = outputName(action, file.name);
  const link = { href: URL.createObjectURL(blob), download: name, textContent: `Download ${name}`, hidden: false };
  Object.assign(byId('download'), link);
}

async function start() {
  if (!file) return refuse({ field: byId('file'), message: 'Choose a file first.' });
  const { action, algorithm } = readJob();
  if (action === 'encrypt') {
    drawForEncryption(algorithm);
    byId('tag').value = '';
  }
  const job = refresh();
  const mistake = action !== 'hash' && findMistake(job);
  if (mistake) return refuse(mistake);

  const { signal } = (controller = new AbortController());
  setRunning(true);
  say(byId('status'), WORDS[action].working);
  try {
    showResult(job, await inWorker(job, showProgress, signal));
  } catch (error) {
    byId('progress').value = 0;
    if (signal.aborted) say(byId('status'), 'Cancelled.');
    else say(byId('status'), error.message, 'bad');
  }
  controller = undefined;
  setRunning(false);
}

/** The whole page takes a drop: a near miss would make the browser leave it for the file. */
function acceptDrops() {
  for (const type of ['dragover', 'dragleave', 'drop']) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dragging', type === 'dragover');
      if (type === 'drop') choose(event.dataTransfer.files[0]);
    });
  }
}

export function setUpFilePanel() {
  fillSelect(byId('hash'), HASHES);
  fillSelect(byId('cipher'), CIPHERS);
  acceptDrops();
  byId('file').addEventListener('change', ({ target }) => {
    choose(target.files[0]);
    target.value = ''; // So that the same file can be chosen again after it has changed.
  });
  byId('file-form').addEventListener('input', refresh);
  byId('file-form').addEventListener('submit', (event) => (event.preventDefault(), start()));
  byId('cancel').addEventListener('click', () => controller.abort());
  byId('generate').addEventListener('click', () => {
    draw('key', byId('cipher').value);
    byId('iv').value = byId('tag').value = '';
    refresh();
  });
  refresh();
}
