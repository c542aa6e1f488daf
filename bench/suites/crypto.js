import { cipherJobs } from '../jobs/ciphers.js';
import { derivationJobs, hashJobs } from '../jobs/digests.js';
import { makeKeys, publicKeyJobs } from '../jobs/public-key.js';

export default {
  title: "Node's synchronous API beside other libraries",
  makeInputs: makeKeys,
  jobs: [...hashJobs, ...cipherJobs, ...derivationJobs, ...publicKeyJobs],
};
