// Draws docs/speed.svg from the file that `npm run bench -- crypto/ --json FILE` saved: node bench/chart.js FILE
import { readFileSync } from 'node:fs';
import { fromRoot, writeFile } from '../scripts/support/paths.js';

const { jobs } = JSON.parse(readFileSync(process.argv[2], 'utf8')).suites.find(({ name }) => name === 'crypto');
const [WIDTH, LEFT, TOP, ROW, LONGEST_BAR] = [760, 230, 46, 20, 380];
const unit = LONGEST_BAR / Math.max(...jobs.map(({ ratio }) => ratio));
const bottom = TOP + jobs.length * ROW;

const rows = jobs.map(({ name, ratio, fastest }, i) => {
  const [y, width] = [TOP + i * ROW, Math.round(ratio * unit)];
  return `<text x="${LEFT - 8}" y="${y + 12}" text-anchor="end">${name}</text>
<rect x="${LEFT}" y="${y + 1}" width="${width}" height="14" fill="#2456d6"/>
<text x="${LEFT + width + 6}" y="${y + 12}">${ratio.toFixed(1)}× <tspan fill="#667">${fastest}</tspan></text>`;
});

writeFile(
  fromRoot('docs/speed.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 12}" width="${WIDTH}" font-family="sans-serif" font-size="12" fill="#1a1d26">
<rect width="100%" height="100%" fill="#fff"/>
<text x="16" y="26" font-size="14" font-weight="bold">Speed in Chromium, as a multiple of the fastest other library (dashed line)</text>
${rows.join('\n')}
<path d="M${Math.round(LEFT + unit)} ${TOP - 4}V${bottom}" stroke="#e08a00" stroke-width="1.5" stroke-dasharray="4 3"/>
</svg>
`,
);
