import * as api from './api/index.js';

export default { ...api };
