// The cases that show what DEFAULT_ENCODING touches on Node 4 show what it touches on Node 18.
import cases from '../node4/default-encoding.js';

export default cases;
