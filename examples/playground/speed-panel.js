import { BENCHMARKED } from './algorithms.js';
import { byId, inWorker } from './support.js';

const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

function addRow(name) {
  const [item, track] = [create('li'), create('div', { className: 'track' })];
  const [bar, figure] = [create('div', { className: 'bar' }), create('span', { className: 'figure' })];
  track.append(bar);
  item.append(create('span', { textContent: name }), track, figure);
  byId('bars').append(item);
  return { name, bar, figure };
}

function drawBars(rows, rates) {
  const best = Math.max(...rates.values());
  for (const { name, bar, figure } of rows) {
    const rate = rates.get(name);
    bar.style.width = rate ? `${(100 * rate) / best}%` : '0';
    figure.textContent = rate ? `${Math.round(rate / 2 ** 20)} MiB/s` : '–';
  }
}

export function setUpSpeedPanel() {
  const [button, status, rows] = [byId('measure'), byId('speed-status'), BENCHMARKED.map(addRow)];
  drawBars(rows, new Map());
  button.addEventListener('click', async () => {
    // Not `disabled`, which would take the keyboard's focus away.
    if (button.ariaDisabled === 'true') return;
    button.ariaDisabled = 'true';
    status.textContent = 'Measuring…';
    const rates = new Map();
    drawBars(rows, rates);
    status.textContent = await inWorker({ action: 'benchmark' }, ({ name, rate }) =>
      drawBars(rows, rates.set(name, rate)),
    ).then(
      () => 'Synchronous update() calls of 64 KiB each, in a worker.',
      (error) => error.message,
    );
    button.ariaDisabled = 'false';
  });
}
