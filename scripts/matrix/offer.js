// A case file of one case, which `npm run record` runs on Node 26 and Node 4 for the matrix.
import { listOffer } from '../../test/support/listing.js';

export default { offer: listOffer };
