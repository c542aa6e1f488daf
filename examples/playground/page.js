import { setUpFilePanel } from './file-panel.js';
import { setUpSpeedPanel } from './speed-panel.js';
import { setUpTextPanel } from './text-panel.js';

setUpFilePanel();
setUpTextPanel();
setUpSpeedPanel();
