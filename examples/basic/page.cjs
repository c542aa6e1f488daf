const run = require('./program.cjs');

document.getElementById('results').textContent = JSON.stringify(run(), null, 2);
