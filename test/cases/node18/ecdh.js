import { attempt, each } from '../../support/outcome.js';
import { bytes } from '../../support/samples.js';

export default each('DEFAULT_ENCODING', ['hex', 'latin1', 'base64'], (crypto, encoding) => {
  crypto.DEFAULT_ENCODING = encoding;
  const ecdh = crypto.createECDH('prime256v1').setPrivateKey(bytes(20).toString(encoding));
  const point = ecdh.getPublicKey();
  return [
    point,
    ecdh.getPrivateKey(),
    ecdh.getPrivateKey('buffer'),
    attempt(() => ecdh.computeSecret(point)),
    attempt(() => ecdh.setPublicKey(point).getPublicKey('hex')),
    attempt(() => crypto.ECDH.convertKey(point, 'prime256v1')),
    typeof ecdh.generateKeys(),
  ];
});
