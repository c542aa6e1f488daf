import { blobOf, chunksOf, WORKS } from '../jobs/streams.js';

const MEBIBYTES = 8;

const onBlob = (call) => () => {
  const blob = blobOf(MEBIBYTES);
  return () => call(blob);
};

export default {
  title: 'crypto-anywhere/streams beside node-forge fed in chunks',
  jobs: WORKS.map(({ name, stream, forge, inMemory }) => ({
    name: `${name}, Blob of ${MEBIBYTES} MiB`,
    ours: onBlob(stream),
    peers: { 'node-forge': onBlob(forge) },
    node: (nodeCrypto) => () => inMemory(nodeCrypto, chunksOf(MEBIBYTES)),
  })),
};
