const NAME_WIDTH = 36;

const figure = (value) => value?.toLocaleString('en', { maximumSignificantDigits: 3 }) ?? '-';
const times = (ratio) => (ratio ? `${ratio.toFixed(2)}x` : '-');
const withErrors = (line, errors) => [line, ...errors.map((error) => `    FAILED ${error}`)].join('\n');

function columns(name, ours, peerRate, peerName, ratio, node) {
  const rates = `${ours.padStart(11)}${peerRate.padStart(11)} ${peerName.padEnd(18)}`;
  return `${name.padEnd(NAME_WIDTH)}${rates}${ratio.padStart(8)}${node.padStart(13)}`.trimEnd();
}

export const jobHeader = () => columns('calls per second', 'ours', 'fastest', 'peer', 'ratio', 'native Node');

export function jobLine({ name, ours, peers, fastest = '', ratio, node, errors }, everyPeer) {
  const others = Object.entries(peers).filter(([peer]) => everyPeer && peer !== fastest);
  const lines = [
    columns(name, figure(ours), figure(peers[fastest]), fastest, times(ratio), figure(node)),
    ...others.sort((a, b) => b[1] - a[1]).map(([peer, rate]) => columns('', '', figure(rate), peer, '', '')),
  ];
  return withErrors(lines.join('\n'), errors);
}

const ratiosOf = (rows) => rows.map((row) => row.ratio).filter(Boolean);

export function geometricMean(rows) {
  const ratios = ratiosOf(rows);
  return ratios.length ? Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length) : undefined;
}

export const meanLine = (rows) =>
  columns(
    `Geometric mean of ${ratiosOf(rows).length} of ${rows.length} rows`,
    '',
    '',
    '',
    times(geometricMean(rows)),
    '',
  );

export function probeLine({ name, milliseconds, limit, errors }) {
  const target = limit ? `   target ${limit} ms${milliseconds > limit ? ', MISSED' : ''}` : '';
  return withErrors(`${name.padEnd(NAME_WIDTH + 11)}${figure(milliseconds).padStart(8)} ms${target}`, errors);
}

export function scalingLine({ name, seconds = [], bytes = [], timeRatio, memoryRatio, errors }) {
  const growth = (values, scale, unit, ratio) =>
    `${values.map((value) => figure(value * scale)).join(' to ')} ${unit}`.padStart(22) + times(ratio).padStart(8);
  const costs = growth(seconds, 1000, 'ms', timeRatio) + growth(bytes, 0.001, 'kB', memoryRatio);
  return withErrors(name.padEnd(NAME_WIDTH) + costs, errors);
}

function figureLine({ name, value, unit, least, most }) {
  const target = (least && `at least ${least}`) || (most && `at most ${most}`);
  const verdict = target ? `target ${target}${value < least || value > most ? ', MISSED' : ''}` : '';
  return `  ${name.padEnd(NAME_WIDTH + 9)}${figure(value).padStart(8)} ${unit.padEnd(6)}${verdict}`.trimEnd();
}

export const trialLines = ({ name, figures, errors }) =>
  withErrors([name, ...figures.map(figureLine)].join('\n'), errors);
